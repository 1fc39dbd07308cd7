# shellcheck shell=bash
# Bash completion for fksgen and fksgen-gperf. Options and their choices come from --help.

_fksgen() {
    local current=$2 option=$3 options choices=
    # Bash splits --option=value into three words.
    if [[ ${COMP_WORDS[COMP_CWORD]} == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 1]} current=
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    options=$("$1" --help | grep -oE -- '^ +(-., )?--[^ ]+')
    if [[ $option =~ ^--?[[:alnum:]][[:alnum:]-]*$ ]]; then
        choices=$(sed -nE "/ ${option}[,=].*[|]/ { s/.*=//; s/[|]/ /g; p; }" <<<"$options")
    fi
    if [[ -z $choices && $current == -* ]]; then
        choices=$(grep -oE -- '--[a-z-]+=?' <<<"$options")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current" || true)
    if [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == *= ]]; then
        compopt -o nospace 2>/dev/null || true
    fi
}

complete -o default -F _fksgen fksgen fksgen-gperf
