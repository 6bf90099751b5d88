# The compression lab. The words that students read are in texts.yaml.
version: 1
id: compression
subject: compression

variants:
  strength: [0.8, 0.6, 0.7, 0.9, 1.0]
  side: [-0.4, -0.2, -0.3, -0.5]
  g: [2, 1, 3, -1, -2]

rubric:
  items:
    - {id: nine, points: 10, steps: [nine]}
    - {id: dependent, points: 10, steps: [dependent]}
    - {id: base, points: 10, steps: [base]}
    - {id: bump, points: 10, steps: [bump]}
    - {id: dent, points: 15, steps: [dent]}
    - {id: octant, points: 15, steps: [octant]}
    - {id: normal, points: 15, steps: [normal]}
    - {id: budget, points: 15, steps: [budget]}

steps:
  - id: nine
    exercise: {kind: nine, ellipsoid: [1.25, 1, 0.75]}
    solution: |
      {"version": 1, "points": [[1.25, 0, 0], [-1.25, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 0.75], [0, 0, -0.75],
        [0.75, -0.8, 0], [0, -0.6, 0.6], [1, 0, 0.45]]}

  - id: dependent
    exercise: {kind: dependent, ellipsoid: [1.25, 1, 0.75], ring: 0.45}
    solution: |
      {"version": 1, "points": [[1, 0, 0.45], [-1, 0, 0.45], [0, 0.8, 0.45], [0, -0.8, 0.45], [0.6, -0.64, 0.45],
        [-0.6, -0.64, 0.45], [0, 0, 0.75], [0.75, -0.8, 0], [0, -0.8, -0.45]]}
    wrong:
      # Five on the ring are not too many.
      - |
        {"version": 1, "points": [[1, 0, 0.45], [-1, 0, 0.45], [0, 0.8, 0.45], [0, -0.8, 0.45], [0.6, -0.64, 0.45],
          [1.25, 0, 0], [0, 0, 0.75], [0.75, -0.8, 0], [0, -0.8, -0.45]]}
      # One point given twice.
      - |
        {"version": 1, "points": [[1.25, 0, 0], [1.25, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 0.75], [0, 0, -0.75],
          [0.75, -0.8, 0], [0, -0.6, 0.6], [1, 0, 0.45]]}

  - id: base
    exercise: {kind: nine, ellipsoid: [1.25, 1, 0.75], bump: {a: 0, b: 0, c: 0.8, r: 0.6, k: 0.8}}
    start: |
      {"version": 1, "points": [[1.25, 0, 0], [-1.25, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 0.95], [0, 0, -0.75],
        [0.75, -0.8, 0], [0, -0.8, 0.45], [1, 0, 0.45]]}
    solution: |
      {"version": 1, "points": [[1.25, 0, 0], [-1.25, 0, 0], [0, 1, 0], [0, -1, 0], [-1, 0, 0.45], [0, 0, -0.75],
        [0.75, -0.8, 0], [0, -0.8, 0.45], [1, 0, 0.45]]}

  - id: bump
    exercise:
      kind: bump
      ellipsoid: [1.25, 1, 0.75]
      bump: {a: 0, b: 0, c: 0.8, r: 0.7, k: <<strength>>}
      ask: [r, k]
      within: 0.02
    solution: '{"version": 1, "numbers": {"r": 0.7, "k": <<strength>>}}'
    wrong: ['{"version": 1, "numbers": {"r": 0.4, "k": <<strength>>}}']

  - id: dent
    exercise:
      kind: bump
      ellipsoid: [1.25, 1, 0.75]
      bump: {a: <<side>>, b: -0.8, c: 0.4, r: 0.6, k: -0.6}
      ask: [a, b, c, r, k]
      within: 0.04
    start: '{"version": 1, "numbers": {"a": 0, "b": -0.8, "c": 0, "r": 0.5, "k": 0.5}}'
    solution: '{"version": 1, "numbers": {"a": <<side>>, "b": -0.8, "c": 0.4, "r": 0.6, "k": -0.6}}'

  - id: octant
    exercise: {kind: octant, quadric: [-8, -12, -16, 0, 0, 0, <<g>>, 0, 0, 7], octant: [1, -1, 1], ask: [A, B, C, G, H, I]}
    solution: '{"version": 1, "numbers": {"A": -2, "B": -3, "C": -4, "G": <<g/2 - 4>>, "H": 6, "I": -8}}'

  - id: normal
    exercise: {kind: octant, quadric: [-8, -12, -16, 4, 0, 0, <<g>>, 0, 2, 7], octant: [1, -1, 1], ask: [G, H, I, K]}
    solution: '{"version": 1, "numbers": {"G": <<g/2 - 5>>, "H": 7, "I": -7, "K": <<g/2 - 2>>}}'

  - id: budget
    exercise: {kind: budget, sample: duck, ratio: 2050, deviation: 2}
    start: '{"version": 1, "numbers": {"tolerance": 6}}'
    solution: '{"version": 1, "numbers": {"tolerance": 2.6}}'
