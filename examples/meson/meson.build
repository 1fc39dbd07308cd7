project('is-colour', 'c')

# native: true finds the program for the machine that builds, also in a cross build.
fksgen = find_program(dependency('fksgen', native: true).get_variable(pkgconfig: 'fksgen'))

colours = custom_target('colours',
  input: 'colours.txt',
  output: ['colours.c', 'colours.h'],
  command: [fksgen, '@INPUT@', '--output=@OUTPUT0@', '--header=@OUTPUT1@'])

executable('is-colour', 'main.c', colours)
