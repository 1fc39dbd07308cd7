# fksgen operators.yaml -o operators.hpp
language: c++
name: calculator::operators
value-type: double (*)(double, double)
default: nullptr
include: <algorithm>
keys:
  "+": "[](double a, double b) { return a + b; }"
  "-": "[](double a, double b) { return a - b; }"
  "*": "[](double a, double b) { return a * b; }"
  "/": "[](double a, double b) { return a / b; }"
  min: "[](double a, double b) { return std::min(a, b); }"
  max: "[](double a, double b) { return std::max(a, b); }"
