# Lab 3, isosurfaces. To change it, copy this folder and give the copy to `isolab grade`.
# The words that students read are in texts.yaml. docs/grading.md explains every key.
version: 1
id: lab3

rubric:
  cap: 100
  items:
    - id: base
      points: 25
      needs: {surfaces: 2, combined: 1, transform: 1}

    - id: optics
      points: 5
      after: base
      needs: {light: 1, reflection: 1, refraction: 1}

    - id: extra-surfaces
      points: 5
      after: base
      each: [surfaces]
      past: 2

    - id: operations
      points: 5
      after: base
      each:
        [union, intersection, subtraction, negation, blend, offset, offset-normal, offset-radius, product]

    - id: earlier-labs
      points: 5
      after: base
      needs: {trivial-solid: 1, sweep-or-texture: 1}

# A thing counts if the picture changes without it.
readings:
  # Besides the scene's camera: [degrees round z from x, degrees above the horizon].
  views: [[52, 31], [173, 27], [291, 34], [113, -29], [232, -33], [352, -26], [20, 84], [200, -84]]
  # A change counts if it would fill a pixel of a picture this high...
  picture-height: 480
  # ...and moves a surface by half that pixel, or a colour by this many of 255 levels.
  colour-change: 4
  # As shares of a surface's size: how near a quadric is still trivial, and how near another is still the same.
  trivial-within: 0.001
  same-within: 0.003
  # Surfaces that do not count towards `surfaces`.
  trivial: [plane, box, quadric]
  # Library solids that are written, or cut, otherwise than their textbook formula. A student's formula that differs
  # from one of these only in numbers is the same surface as the library's.
  textbook:
    heart:
      - x^2*z^3 + 9/80*y^2*z^3 - (x^2 + 9/4*y^2 + z^2 - 1)^3
    tanglecube:
      - x^4 - 5*x^2 + y^4 - 5*y^2 + z^4 - 5*z^2 + 11.8
    gyroid:
      - sin(x)*cos(y) + sin(y)*cos(z) + sin(z)*cos(x)
      - 0.1 - abs(sin(x)*cos(y) + sin(y)*cos(z) + sin(z)*cos(x))
      - 0.1 - (sin(x)*cos(y) + sin(y)*cos(z) + sin(z)*cos(x))^2
    schwarz_p:
      - cos(x) + cos(y) + cos(z)
      - 0.1 - abs(cos(x) + cos(y) + cos(z))
    schwarz_d:
      - cos(x)*cos(y)*cos(z) - sin(x)*sin(y)*sin(z)
      - sin(x)*sin(y)*sin(z) + sin(x)*cos(y)*cos(z) + cos(x)*sin(y)*cos(z) + cos(x)*cos(y)*sin(z)
    barth_sextic:
      - 4*(2.618*x^2 - y^2)*(2.618*y^2 - z^2)*(2.618*z^2 - x^2) - 4.236*(x^2 + y^2 + z^2 - 1)^2
    cayley:
      - 1 - x^2 - y^2 - z^2 - 2*x*y*z
    roman:
      - x*y*z - x^2*y^2 - y^2*z^2 - z^2*x^2
  # Whether revolve makes a new surface. If not, the surface is the plane figure, unless the result is a torus or trivial.
  revolved-is-new: false
  # Whether min, max and R-formulas written out count as set operations.
  operations-by-hand: true
  # Whether a transform of a trivial solid is a transform.
  transform-of-trivial: true
  # Whether a texture on the ground is a texture.
  ground-texture: true
  # In millions of operations. Past it the status is "timeout", and the points found so far stand.
  work-limit: 3000

variants:
  bore: [0.45, 0.3, 0.35, 0.4, 0.5, 0.55]
  turn: [120, 80, 100, 140, 160, 200, 220, 240]

steps:
  - id: quartic
    start: |
      # Inside is where the formula is 0 or more.
      die = 1 - x^2 - y^2 - z^2
      show(die, color = "tomato")
    solution: |
      die = 1 - x^4 - y^4 - z^4
      show(die, color = "tomato")
    checks:
      - check: shape
        probes:
          - {inside: [0.73, 0.73, 0.73], say: round}
          - {outside: [0.79, 0.79, 0.79], say: sharp}

  - id: torus
    start: |
      d = sqrt(x^2 + y^2) - 1
      ring = 0.3^2 - d^2
      show(ring, color = "goldenrod")
    solution: |
      d = sqrt(x^2 + y^2) - 1
      ring = 0.3^2 - d^2 - z^2
      show(ring, color = "goldenrod")
    checks:
      - check: shape
        probes:
          - {inside: [1, 0, 0.27], say: thin}
          - {outside: [1, 0, 0.33], say: thick}
      - {check: by-hand, without: [torus, revolve]}

  - id: gyroid
    start: |
      g = sin(x)*cos(y) + sin(y)*cos(z) + sin(z)*cos(x)
      wall = g
      show(min(wall, sphere(5)), color = "mediumseagreen")
    solution: |
      g = sin(x)*cos(y) + sin(y)*cos(z) + sin(z)*cos(x)
      wall = 0.3 - abs(g)
      show(min(wall, sphere(5)), color = "mediumseagreen")
    checks:
      - check: shape
        probes:
          - {like: g & sphere(5), say: side}
          - {like: 0.3 - g & sphere(5), say: side}
          - {like: abs(g) - 0.3 & sphere(5), say: rest}
          - {inside: [0.26, 0, 0], say: thin}
          - {outside: [0.35, 0, 0], say: thick}

  - id: signs
    start: |
      f = move(circle(1), -0.6, 0, 0)
      g = move(circle(1), 0.6, 0, 0)
      bounds((-2, -2, 0), (2, 2, 0.2))
      camera(from = (0, -3, 8), fov = 30)
      show(f + g, color = "mediumpurple")
    solution: |
      f = move(circle(1), -0.6, 0, 0)
      g = move(circle(1), 0.6, 0, 0)
      bounds((-2, -2, 0), (2, 2, 0.2))
      camera(from = (0, -3, 8), fov = 30)
      show(-f*g, color = "mediumpurple")
    checks:
      - check: shape
        probes:
          - {like: f + g, say: sum}
          - {like: f*g, say: same}
          - {outside: [0, 0, 0.1], say: overlap}

  - id: union
    view: slice z
    start: |
      f = move(sphere(0.8), -0.6, 0, 0)
      g = move(sphere(0.8), 0.6, 0, 0)
      show(max(f, g), color = "cornflowerblue")
    solution: |
      f = move(sphere(0.8), -0.6, 0, 0)
      g = move(sphere(0.8), 0.6, 0, 0)
      show(f + g + sqrt(f^2 + g^2), color = "cornflowerblue")
    checks:
      - check: field
        probes:
          - {like: "max(f, g)", say: max}
          - {like: f & g, say: minus}
          - {like: f + g + f^2 + g^2, say: root}
      - {check: by-hand, without: [operations]}

  - id: intersection
    view: slice z
    start: |
      f = move(sphere(1), -0.5, 0, 0)
      g = move(sphere(1), 0.5, 0, 0)
      show(f + g + sqrt(f^2 + g^2), color = "mediumturquoise")
    solution: |
      f = move(sphere(1), -0.5, 0, 0)
      g = move(sphere(1), 0.5, 0, 0)
      show(f + g - sqrt(f^2 + g^2), color = "mediumturquoise")
    checks:
      - check: field
        probes:
          - {like: f | g, say: union}
          - {like: "min(f, g)", say: min}
          - {like: -f | -g, say: outer}
      - {check: by-hand, without: [operations]}

  - id: operators
    view: difference
    start: |
      cube = box(1.6, 1.6, 1.6)
      ball = sphere(1.05)
      drill = cylinder(0.1)
      show(cube, color = "goldenrod")
    solution: |
      cube = box(1.6, 1.6, 1.6)
      ball = sphere(1.05)
      drill = cylinder(<<bore>>)
      show(cube & ball \ drill, color = "goldenrod")
    checks:
      - check: shape
        probes:
          - {outside: [0.75, 0.75, 0.75], say: corners}
          - {outside: [0.9, 0, 0], say: bulges}
          - {inside: [0.7, 0, 0], say: core}
          - {outside: [0, 0, 0], say: solid}
          - {outside: [<<bore - 0.02>>, 0, 0], say: narrow}
          - {inside: [<<bore + 0.02>>, 0, 0], say: wide}

  - id: alpha
    view: slice z
    start: |
      a = slider(0, -0.9, 1)
      alpha(a)
      f = move(sphere(0.7), -0.6, 0, 0)
      g = move(sphere(0.7), 0.6, 0, 0)
      show(f | g, color = "cornflowerblue")
    solution: |
      a = slider(1, -0.9, 1)
      alpha(a)
      f = move(sphere(0.7), -0.6, 0, 0)
      g = move(sphere(0.7), 0.6, 0, 0)
      show(f | g, color = "cornflowerblue")
    checks:
      - {check: field, title: maximum}

  - id: crease
    start: |
      a = slider(1, 0, 1)
      alpha(a)
      f = move(sphere(0.7), -0.6, 0, 0)
      g = move(sphere(0.7), 0.6, 0, 0)
      show((f | g) + 0.2, color = "cornflowerblue", shine = 0.9)
    solution: |
      a = slider(0, 0, 1)
      alpha(a)
      f = move(sphere(0.7), -0.6, 0, 0)
      g = move(sphere(0.7), 0.6, 0, 0)
      show((f | g) + 0.2, color = "cornflowerblue", shine = 0.9)
    checks:
      - check: shape
        probes:
          - {like: "max(f, g) + 0.2", say: groove}
          - {like: f | g, say: bare}
          - {inside: [0, 0, 0.83], say: waist}

  - id: blend
    start: |
      a0 = slider(0, -0.2, 0.6)
      plate = move(box(2, 2, 0.3), 0, 0, -0.15)
      post = move(cylinder(0.3, 1.2), 0, 0, 0.5)
      show(plate | post, color = "lightsteelblue")
    solution: |
      a0 = slider(0.3, -0.2, 0.6)
      plate = move(box(2, 2, 0.3), 0, 0, -0.15)
      post = move(cylinder(0.3, 1.2), 0, 0, 0.5)
      show(blend_union(plate, post, a0, 0.2, 0.2), color = "lightsteelblue")
    checks:
      - check: shape
        probes:
          - {like: plate | post, say: none}
          - {inside: [0.475, 0, 0.175], say: small}
          - {outside: [0.505, 0, 0.205], say: large}

  - id: offset
    view: slice z
    start: |
      c = slider(0, -0.5, 1)
      brick = min(1 - abs(x), 1 - 2*abs(y), 1 - 2*abs(z))
      show(offset(brick, c), color = "indianred")
    solution: |
      c = slider(0.6, -0.5, 1)
      brick = min(1 - abs(x), 1 - 2*abs(y), 1 - 2*abs(z))
      show(offset(brick, c), color = "indianred")
    checks:
      - check: shape
        probes:
          - {like: brick + 0.3, say: distance}

  - id: offset-normal
    start: |
      brick = min(1 - abs(x), 1 - 2*abs(y), 1 - 2*abs(z))
      show(offset(brick, 0.6), color = "indianred")
    solution: |
      brick = min(1 - abs(x), 1 - 2*abs(y), 1 - 2*abs(z))
      show(offset_normal(brick, 0.3), color = "indianred")
    checks:
      - check: shape
        probes:
          - {like: brick + 0.6, say: constant}
          - {like: brick + 0.3, say: constant}
          - {inside: [0, 0.77, 0], say: little}
          - {outside: [0, 0.83, 0], say: much}
          - {outside: [0, 0.6, 0.6], say: filled}

  - id: offset-radius
    start: |
      brick = min(1 - abs(x), 1 - 2*abs(y), 1 - 2*abs(z))
      show(offset_normal(brick, 0.3), color = "indianred")
    solution: |
      brick = min(1 - abs(x), 1 - 2*abs(y), 1 - 2*abs(z))
      show(offset_radius(brick, 0.3), color = "indianred")
    checks:
      - check: shape
        probes:
          - {inside: [0, 0.77, 0], say: little}
          - {outside: [0, 0.83, 0], say: much}
          - {inside: [0, 0.6, 0.6], say: notched}
          - {outside: [0, 0.77, 0.77], say: sharp}

  - id: product
    start: |
      flower = 0.8 + 0.2*cos(5*atan2(y, x)) - sqrt(x^2 + y^2)
      show(flower, color = "hotpink")
    solution: |
      flower = 0.8 + 0.2*cos(5*atan2(y, x)) - sqrt(x^2 + y^2)
      segment = (z - 0) & (0.5 - z)
      show(flower & segment, color = "hotpink")
    checks:
      - shape
      - {check: by-hand, without: [product]}

  - id: substitution
    start: |
      column = cylinder(0.3, 3)
      show(column(x, y, z), color = "darkorange")
    solution: |
      column = cylinder(0.3, 3)
      show(column(x - 0.3*sin(3*z), y, z), color = "darkorange")
    checks:
      - check: shape
        probes:
          - {like: column, say: straight}
          - {like: "column(x + 0.3*sin(3*z), y, z)", say: sign}
          - {like: "column(x, y - 0.3*sin(3*z), z)", say: axis}

  - id: twist
    start: |
      rate = slider(0, -150, 150)
      bar = box(1.2, 0.4, 2)
      show(bar, color = "mediumorchid")
    solution: |
      rate = slider(<<turn/2>>, -150, 150)
      bar = box(1.2, 0.4, 2)
      show(twist(bar, rate), color = "mediumorchid")
    checks:
      - check: shape
        probes:
          - {like: bar, say: straight}
          - {like: "twist(bar, <<turn>>)", say: twice}
          - {like: "twist(bar, -<<turn/2>>)", say: way}

  - id: lighting
    view: ray
    start: |
      die = 1 - x^4 - y^4 - z^4
      show(die, color = "white")
      ground(z = -1, color = "lightgray")
      camera(from = (3, -7, 3), fov = 35)
      light(at = (-6, -4, 6))
    solution: |
      die = 1 - x^4 - y^4 - z^4
      show(die, color = "white")
      ground(z = -1, color = "lightgray")
      camera(from = (3, -7, 3), fov = 35)
      light(at = (-6, -4, 6))
      light(at = (6, -4, 6), color = "skyblue", power = 0.5)
    checks: [light]

  - id: reflection
    view: ray
    start: |
      ball = sphere(1)
      show(ball, color = "gold")
      show(move(torus(0.45, 0.2), 1.3, -1, -0.8), color = "tomato")
      ground(z = -1, color = checker("white", "slategray"))
      camera(from = (1, -7, 2), fov = 32)
      light(at = (-4, -6, 7))
    solution: |
      ball = sphere(1)
      show(ball, color = "gold", reflect = 0.75)
      show(move(torus(0.45, 0.2), 1.3, -1, -0.8), color = "tomato")
      ground(z = -1, color = checker("white", "slategray"))
      camera(from = (1, -7, 2), fov = 32)
      light(at = (-4, -6, 7))
    checks: [material]

  - id: refraction
    view: ray
    start: |
      n = slider(1, 1, 2.4)
      drop = sphere(1)
      show(drop, color = "white", transparency = 1, ior = n)
      ground(z = -1.01, color = checker("white", "slategray"))
      camera(from = (1, -6, 3), fov = 30)
      light(at = (-4, -6, 7))
    solution: |
      n = slider(1.33, 1, 2.4)
      drop = sphere(1)
      show(drop, color = "white", transparency = 1, ior = n)
      ground(z = -1.01, color = checker("white", "slategray"))
      camera(from = (1, -6, 3), fov = 30)
      light(at = (-4, -6, 7))
    checks:
      - {check: material, title: bends}

  - id: scene
    free: true
    start: |
      # Your own scene. The checklist on the right scores it as you type.
      die = 1 - x^4 - y^4 - z^4
      show(die, color = "tomato")
    solution: |
      # A pierced die in a glass ring, with three sweets on a tray
      die = 1 - x^4 - y^4 - z^4
      flower = 0.5 + 0.12*cos(5*atan2(y, x)) - sqrt(x^2 + y^2)
      pierced = (die & sphere(1.22)) \ twist(flower, 25) & ~cylinder(0.4)(z, x, y)
      tray = blend_union(product(circle(2.6), -1.3, -1.15), cylinder(0.8, 0.3)(x, y, z + 1.1), 0.1, 0.2, 0.2)
      sweets = move(offset(heart(0.4), 0.02), 1.9, -0.7, -0.75)
             | move(offset_radius(box(0.4, 0.4, 0.4), 0.1), 0.6, -1.9, -0.85)
             | move(offset_normal(ellipsoid(0.4, 0.2, 0.2), 0.1), -1, -1.7, -0.85)

      show(pierced, color = "goldenrod", reflect = 0.2)
      show(rotate_x(torus(1.55, 0.13), 15), transparency = 0.9, ior = 1.5)
      show(sweets, color = "crimson")
      show(tray, color = marble("white", "slategray", 1))
      light(at = (4, -6, 8))
