title: Words
task: Write some words.
items:
  rest: The rest
steps:
  greet:
    title: Greet
    text: Say $e^{i\pi}$ nothing, but hello.
    hints: [It starts with h., It ends with o.]
    say: {hello: Be polite.}
  double:
    title: Double
    text: Double <<n>>, in <<tint>>.
  part:
    title: Part
    text: Take your leave.
