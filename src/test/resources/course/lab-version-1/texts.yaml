title: Rings
task: Join a ring to something.
items:
  start: A joined ring
  more: More of it
reasons:
  union:
    found: "{0} joins two solids."
