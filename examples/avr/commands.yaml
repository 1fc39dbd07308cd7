# Each command, and the function in interpreter.c that carries it out.
progmem: true
static: true
ignore-case: true
value-type: void (*)(const char *)
default: refuse
keys:
  help: list_commands
  echo: echo
  on: switch_on
  off: switch_off
  status: show_status
