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
