# shellcheck shell=bash
# Bash completion for fksgen and fksgen-gperf. Option names come from --help.

_fksgen() {
    local current=$2 option=$3 choices=
    # Bash splits --option=value into three words.
    if [[ ${COMP_WORDS[COMP_CWORD]} == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 1]} current=
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    case ${1##*/}:$option in
    fksgen:-f | fksgen:--format) choices='list raw yaml gperf' ;;
    fksgen:-t | fksgen:--key-type) choices='string int32 uint32 int64 uint64' ;;
    fksgen:--layout) choices='compact classic flat' ;;
    fksgen:--duplicates) choices='error first' ;;
    fksgen-gperf:-L | fksgen-gperf:--language) choices='ANSI-C C C++' ;;
    *)
        if [[ $current == -* ]]; then
            choices=$("$1" --help | grep -oE -- '^ +(-., )?--[a-z-]+=?' | sed 's/.* //')
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
    if [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == *= ]]; then
        compopt -o nospace 2>/dev/null || true
    fi
}

complete -o default -F _fksgen fksgen fksgen-gperf
