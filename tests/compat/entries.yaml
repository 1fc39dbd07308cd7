key-type: int64
value-type: string
duplicates: first
keys:
  - {key: -9223372036854775808, value: least}
  - key: 0x10
    value: "two\nlines"
  - {key: 16, value: again}
