# HTTP header names, in any letter case, each with a struct.
name: http_header
ignore-case: true
enum: true
value-type: struct header_info
include: [header_info.h]
keys:
  Accept: {REQUEST, false}
  Authorization: {REQUEST, false}
  Cache-Control: {BOTH, false}
  Connection: {BOTH, true}
  Content-Length: {BOTH, false}
  Content-Type: {BOTH, false}
  ETag: {RESPONSE, false}
  Host: {REQUEST, false}
  Location: {RESPONSE, false}
  Proxy-Authorization: {REQUEST, true}
  Set-Cookie: {RESPONSE, false}
  Transfer-Encoding: {BOTH, true}
  User-Agent: {REQUEST, false}
