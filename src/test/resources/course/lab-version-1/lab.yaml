version: 1
id: rings
rubric:
  cap: 9
  items:
    - id: start
      points: 7.5
      needs: {surfaces: 1, combined: 1}
    - id: more
      points: 1
      after: start
      each: [surfaces, union, blend]
      past: 1
readings:
  views: [[90, 30], [270, -30]]
  picture-height: 480
  colour-change: 4
  trivial-within: 0.001
  same-within: 0.003
  trivial: [plane, box, quadric]
  textbook:
    cayley: [1 - x^2 - y^2 - z^2 - 2*x*y*z]
  revolved-is-new: false
  operations-by-hand: true
  transform-of-trivial: true
  ground-texture: true
  work-limit: 5000
