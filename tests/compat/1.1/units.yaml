name: si::units
language: c++
value-type: int
default: 1
keys: {kilo: 1000, hecto: 100}
