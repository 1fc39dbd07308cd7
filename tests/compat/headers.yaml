# Settings before and after the keys.
name: header
ignore-case: yes
value-type: struct point
include: [point.h]
keys:
  Accept: {1, 2}
  "Content-Type": '{3, 4}'
  Strict-Transport-Security: {5, 6}
enum: on
layout: classic
seed: 7
