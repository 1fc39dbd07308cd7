# For a project that brings fksgen along, by a wrap. See fksgen-build(7).
project('fksgen', meson_version: '>=0.55', version: run_command('sed', '-n',
  's/^AC_INIT.*[^0-9.]\\([0-9.]\\{5,\\}\\).*/\\1/p', 'configure.ac', check: true).stdout().strip())
assert(meson.is_subproject(), 'fksgen by itself is built with configure and make; see README')

message('Building fksgen for this machine')
result = run_command('sh', 'build-aux/build-generator', meson.current_build_dir(), check: false)
assert(result.returncode() == 0, result.stderr())

foreach name : ['fksgen', 'fksgen-gperf']
  meson.override_find_program(name, find_program(meson.current_build_dir() / 'generator' / name))
endforeach
