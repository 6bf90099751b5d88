# Lab 1, solids, camera and light. The words that students read are in texts.yaml.
version: 1
id: lab1

variants:
  hole: [0.4, 0.3, 0.35, 0.45, 0.5]

rubric:
  items:
    - {id: fields, points: 20, steps: [ball, sign]}
    - {id: quadrics, points: 20, steps: [ellipsoid, hyperboloid]}
    - {id: placing, points: 20, steps: [move, turn]}
    - {id: combining, points: 20, steps: [union, intersection, hole]}
    - {id: camera, points: 10, steps: [camera]}
    - {id: light, points: 10, steps: [light]}

steps:
  - id: ball
    start: |
      # Inside is where the formula is 0 or more.
      ball = 1 - x^2 - y^2 - z^2
      show(ball, color = "tomato")
    solution: |
      ball = 1.5^2 - x^2 - y^2 - z^2
      show(ball, color = "tomato")
    checks:
      - check: shape
        probes:
          - {like: 1.5 - x^2 - y^2 - z^2, say: square}

  - id: sign
    view: slice y
    start: |
      water = z
      bounds(1)
      show(water, color = "steelblue")
    solution: |
      water = 0.5 - z
      bounds(1)
      show(water, color = "steelblue")
    checks:
      - check: shape
        probes:
          - {like: z, say: above}
          - {like: z - 0.5, say: above}
          - {like: -z, say: low}
          - {like: -z - 0.5, say: low}

  - id: ellipsoid
    start: |
      pebble = 1 - x^2 - y^2 - z^2
      show(pebble, color = "mediumseagreen")
    solution: |
      pebble = 1 - (x/1.5)^2 - y^2 - (z/0.5)^2
      show(pebble, color = "mediumseagreen")
    checks:
      - check: shape
        probes:
          - {like: 1 - (1.5*x)^2 - y^2 - (0.5*z)^2, say: multiplied}
          - {like: 1 - x^2/1.5 - y^2 - z^2/0.5, say: brackets}
      - {check: by-hand, without: [solids]}

  - id: hyperboloid
    start: |
      tower = 0.25 - x^2 - y^2
      bounds((-1.5, -1.5, -1), (1.5, 1.5, 1))
      show(tower, color = "peru")
    solution: |
      tower = 0.25 + 0.75*z^2 - x^2 - y^2
      bounds((-1.5, -1.5, -1), (1.5, 1.5, 1))
      show(tower, color = "peru")
    checks:
      - check: shape
        probes:
          - {inside: [0.47, 0, 0], say: thin}
          - {outside: [0.53, 0, 0], say: thick}
          - {inside: [0.4, 0, 0.98], say: closes}
          - {inside: [0.96, 0, 0.99], say: narrow}
          - {outside: [1.02, 0, 0.99], say: wide}

  - id: move
    start: |
      ball = sphere(0.5)
      plank = box(3, 1.2, 0.2)(x, y, z + 0.1)
      show(ball(x, y, z), color = "tomato")
      show(plank, color = "burlywood")
    solution: |
      ball = sphere(0.5)
      plank = box(3, 1.2, 0.2)(x, y, z + 0.1)
      show(ball(x - 1, y, z - 0.5), color = "tomato")
      show(plank, color = "burlywood")
    checks:
      - check: shape
        probes:
          - {like: "plank | ball(x + 1, y, z + 0.5)", say: signs}
          - {like: "plank | ball(x - 1, y, z)", say: sunk}
      - {check: by-hand, without: [move]}

  - id: turn
    start: |
      mast = cylinder(0.08, 2)
      panel = box(1.4, 1, 0.1)
      show(mast, color = "silver")
      show(panel, color = "royalblue")
    solution: |
      mast = cylinder(0.08, 2)
      panel = box(1.4, 1, 0.1)
      show(mast, color = "silver")
      show(move(rotate_y(panel, 30), 0, 0, 1), color = "royalblue")
    checks:
      - check: shape
        probes:
          - {like: "mast | rotate_y(move(panel, 0, 0, 1), 30)", say: order}
          - {like: "mast | move(rotate_y(panel, -30), 0, 0, 1)", say: way}
          - {like: "mast | move(panel, 0, 0, 1)", say: level}
          - {like: "mast | rotate_y(panel, 30)", say: low}

  - id: union
    view: slice y
    start: |
      body = sphere(0.8)
      head = move(sphere(0.5), 0, 0, 1.1)
      snowman = body
      show(snowman, color = "aliceblue")
    solution: |
      body = sphere(0.8)
      head = move(sphere(0.5), 0, 0, 1.1)
      snowman = max(body, head)
      show(snowman, color = "aliceblue")
    checks:
      - check: shape
        of: snowman
        probes:
          - {like: "min(body, head)", say: both}
          - {like: body + head, say: sum}
          - {inside: [0, 0, 1.2], say: head}

  - id: intersection
    start: |
      left = move(sphere(1), -0.6, 0, 0)
      right = move(sphere(1), 0.6, 0, 0)
      show(max(left, right), color = "mediumturquoise")
    solution: |
      left = move(sphere(1), -0.6, 0, 0)
      right = move(sphere(1), 0.6, 0, 0)
      show(min(left, right), color = "mediumturquoise")
    checks:
      - check: shape
        probes:
          - {like: "max(left, right)", say: either}

  - id: hole
    view: difference
    start: |
      ball = sphere(1)
      drill = cylinder(0.1)
      show(ball, color = "orchid")
    solution: |
      ball = sphere(1)
      drill = cylinder(<<hole>>)
      show(min(ball, -drill), color = "orchid")
    checks:
      - check: shape
        probes:
          - {like: "min(ball, drill)", say: core}
          - {outside: [0, 0, 0], say: solid}
          - {outside: [<<hole - 0.02>>, 0, 0], say: narrow}
          - {inside: [<<hole + 0.02>>, 0, 0], say: wide}

  - id: camera
    start: |
      show(move(sphere(0.6), 0, 0, 0.6), color = "tomato")
      show(move(box(0.8, 0.8, 0.8), -1.2, 0.8, 0.4), color = "royalblue")
      show(move(cone(0.45, 1.4), 1.2, 0.8, 0.7), color = "gold")
      ground(color = checker("white", "lightgray"))
    solution: |
      show(move(sphere(0.6), 0, 0, 0.6), color = "tomato")
      show(move(box(0.8, 0.8, 0.8), -1.2, 0.8, 0.4), color = "royalblue")
      show(move(cone(0.45, 1.4), 1.2, 0.8, 0.7), color = "gold")
      ground(color = checker("white", "lightgray"))
      camera(from = (0, -7, 2), to = (0, 0, 0.6), fov = 30)
    checks: [camera]

  - id: light
    start: |
      show(move(sphere(0.6), 0, 0, 0.6), color = "tomato")
      ground(color = "white")
      camera(from = (0.4, -6, 3), to = (0.4, 0, 0.4), fov = 30)
    solution: |
      show(move(sphere(0.6), 0, 0, 0.6), color = "tomato")
      ground(color = "white")
      camera(from = (0.4, -6, 3), to = (0.4, 0, 0.4), fov = 30)
      light(at = (-5, 0, 5))
    checks: [light]
