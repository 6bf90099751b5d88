version: 1
id: words
subject: words
variants:
  n: {from: 10, to: 99, step: 1}
  tint: [red, green, blue]
steps:
  - id: greet
    start: "..."
    solution: hello
    wrong: [goodbye]
    checks: [hello]
  - id: double
    start: twice <<n>> is
    solution: {file: double.txt}
    right: [<<n + n>>]
    checks: [<<2*n>>]
  - id: part
    solution: so long
    checks: [so, long]
rubric:
  items:
    - {id: greet, points: 2, steps: [greet]}
    - {id: rest, points: 5, after: greet, steps: [double, part]}
