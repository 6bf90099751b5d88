# Lab 2, profiles and textures. The words that students read are in texts.yaml.
version: 1
id: lab2

variants:
  height: [0.6, 0.4, 0.5, 0.7, 0.8]

rubric:
  items:
    - {id: figures, points: 25, steps: [figure, polygon, keyhole]}
    - {id: product, points: 10, steps: [product]}
    - {id: revolving, points: 20, steps: [revolve, bowl]}
    - {id: splines, points: 20, steps: [lathe, tube]}
    - {id: textures, points: 25, steps: [checker, stripes, gradient]}

steps:
  - id: figure
    start: |
      tile = 1 - abs(x) - abs(y)
      bounds((-2, -2, 0), (2, 2, 0.15))
      camera(from = (0, -3, 8), fov = 30)
      show(tile, color = "crimson")
    solution: |
      tile = 1 - abs(x)/1.5 - abs(y)/0.75
      bounds((-2, -2, 0), (2, 2, 0.15))
      camera(from = (0, -3, 8), fov = 30)
      show(tile, color = "crimson")
    checks:
      - check: shape
        probes:
          - {like: 1 - abs(x)/3 - abs(y)/1.5, say: halves}

  - id: polygon
    start: |
      house = polygon([(-1, -1), (1, -1), (1, 0.5), (-1, 0.5)])
      bounds((-2, -2, 0), (2, 2, 0.15))
      camera(from = (0, -3, 8), fov = 30)
      show(house, color = "darkorange")
    solution: |
      house = polygon([(-1, -1), (1, -1), (1, 0.5), (0, 1.5), (-1, 0.5)])
      bounds((-2, -2, 0), (2, 2, 0.15))
      camera(from = (0, -3, 8), fov = 30)
      show(house, color = "darkorange")
    checks:
      - check: shape
        probes:
          - {like: "polygon([(-1, -1), (1, -1), (1, 0.5), (-1, 0.5), (0, 1.5)])", say: order}
          - {inside: [0, 0.6, 0.07], say: flat}
          - {inside: [0, 1.45, 0.07], say: low}
          - {outside: [0, 1.55, 0.07], say: high}

  - id: keyhole
    start: |
      plate = rect(1.6, 2.4)
      eye = move(circle(0.4), 0, 0.35, 0)
      slot = move(rect(0.3, 1), 0, -0.3, 0)
      bounds((-2, -2, 0), (2, 2, 0.15))
      camera(from = (0, -3, 8), fov = 30)
      show(plate, color = "goldenrod")
    solution: |
      plate = rect(1.6, 2.4)
      eye = move(circle(0.4), 0, 0.35, 0)
      slot = move(rect(0.3, 1), 0, -0.3, 0)
      bounds((-2, -2, 0), (2, 2, 0.15))
      camera(from = (0, -3, 8), fov = 30)
      show(min(plate, -max(eye, slot)), color = "goldenrod")
    checks:
      - check: shape
        probes:
          - {like: "min(plate, -min(eye, slot))", say: overlap}
          - {like: "max(eye, slot)", say: key}
          - {outside: [0.25, 0.45, 0.07], say: eye}
          - {outside: [0, -0.6, 0.07], say: slot}

  - id: product
    start: |
      hexagon = min(0.8 - abs(y), 0.8 - 0.866*abs(x) - 0.5*abs(y))
      outline = min(hexagon, -circle(0.45))
      show(outline, color = "lightsteelblue")
    solution: |
      hexagon = min(0.8 - abs(y), 0.8 - 0.866*abs(x) - 0.5*abs(y))
      outline = min(hexagon, -circle(0.45))
      show(product(outline, 0, <<height>>), color = "lightsteelblue")
    checks:
      - check: shape
        probes:
          - {outside: [0, 0, 0.1], say: hole}

  - id: revolve
    start: |
      profile = rect(0.4, 0.6)
      show(revolve(profile), color = "gold")
    solution: |
      profile = move(rect(0.4, 0.6), 1, 0, 0)
      show(revolve(profile), color = "gold")
    checks:
      - check: shape
        probes:
          - {like: "revolve(rect(0.4, 0.6))", say: axis}
          - {like: "move(revolve(rect(0.4, 0.6)), 1, 0, 0)", say: after}
          - {outside: [0.77, 0, 0], say: narrow}
          - {inside: [0.83, 0, 0], say: wide}

  - id: bowl
    start: |
      profile = circle(1)
      show(revolve(profile), color = "teal")
    solution: |
      profile = min(circle(1), -circle(0.85), -y)
      show(revolve(profile), color = "teal")
    checks:
      - check: shape
        probes:
          - {like: "revolve(min(circle(1), -circle(0.85), y))", say: dome}
          - {outside: [0, 0, 0.92], say: closed}
          - {outside: [0, 0, -0.3], say: full}
          - {outside: [0, 0, -0.82], say: thick}
          - {inside: [0, 0, -0.88], say: thin}

  - id: lathe
    start: |
      vase = lathe([(0.4, -1), (0.8, -0.4), (0.45, 1)])
      show(vase, color = "indianred")
    solution: |
      vase = lathe([(0.4, -1), (0.8, -0.4), (0.25, 0.5), (0.45, 1)])
      show(vase, color = "indianred")
    checks:
      - check: shape
        probes:
          - {outside: [0.28, 0, 0.5], say: wide}
          - {inside: [0.22, 0, 0.5], say: narrow}

  - id: tube
    start: |
      mug = min(cylinder(0.7, 1.6), -move(cylinder(0.6, 1.6), 0, 0, 0.1))
      handle = tube([(0.7, 0, 0.5), (0.7, 0, -0.5)], 0.09)
      show(max(mug, handle), color = "cornflowerblue")
    solution: |
      mug = min(cylinder(0.7, 1.6), -move(cylinder(0.6, 1.6), 0, 0, 0.1))
      handle = tube([(0.7, 0, 0.5), (1.2, 0, 0.3), (1.2, 0, -0.3), (0.7, 0, -0.5)], 0.09)
      show(max(mug, handle), color = "cornflowerblue")
    checks:
      - check: shape
        probes:
          - {outside: [0.76, 0, 0], say: flat}
          - {inside: [1.2, 0, 0.3], say: upper}
          - {inside: [1.2, 0, -0.3], say: lower}
          - {outside: [0.95, 0, 0], say: order}

  - id: checker
    start: |
      block = min(box(1.9, 1.9, 1.9), -move(sphere(1.2), 1, -1, 1))
      show(block, color = "white")
    solution: |
      block = min(box(1.9, 1.9, 1.9), -move(sphere(1.2), 1, -1, 1))
      show(block, color = checker("white", "navy", 0.5))
    checks: [color]

  - id: stripes
    start: |
      stump = cylinder(1, 0.8)
      show(stump, color = stripes("wheat", "sienna", 0.15, z))
    solution: |
      stump = cylinder(1, 0.8)
      show(stump, color = stripes("wheat", "sienna", 0.15, sqrt(x^2 + y^2)))
    checks: [color]

  - id: gradient
    start: |
      land = 0.4 + 0.4*sin(3*x)*cos(2.5*y) - z
      bounds((-1.5, -1.5, -0.2), (1.5, 1.5, 1))
      show(land, color = "green", shine = 0)
    solution: |
      land = 0.4 + 0.4*sin(3*x)*cos(2.5*y) - z
      bounds((-1.5, -1.5, -0.2), (1.5, 1.5, 1))
      show(land, color = gradient(z, 0, 0.8, ["navy", "green", "white"]), shine = 0)
    checks: [color]
