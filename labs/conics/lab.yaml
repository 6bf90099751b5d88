# The Conics lab. The words that students read are in texts.yaml.
version: 1
id: conics
subject: conics

# Each student's givens are sheared by s and stretched by h, which keeps every figure as readable as the first.
variants:
  s: {from: -0.1, to: 0.1, step: 0.01}
  h: {from: 0.92, to: 1.08, step: 0.01}

rubric:
  items:
    - {id: tools, points: 5, steps: [tools]}
    - {id: pascal, points: 10, steps: [pascal]}
    - {id: tangent, points: 10, steps: [tangent]}
    - {id: brianchon, points: 10, steps: [brianchon]}
    - {id: centre, points: 5, steps: [centre]}
    - {id: axes, points: 10, steps: [axes]}
    - {id: asymptotes, points: 10, steps: [asymptotes]}
    - {id: vertices, points: 10, steps: [vertices]}
    - {id: foci, points: 10, steps: [foci]}
    - {id: parabola, points: 10, steps: [parabola]}
    - {id: desargues, points: 10, steps: [desargues]}

steps:
  - id: tools
    start: |
      isolab conics 1
      A = point <<-4.23 - 1.01*s>> <<-1.01*h>>
      B = point <<2.34 + 2.85*s>> <<2.85*h>>
      C = point <<3.19 - 1.16*s>> <<-1.16*h>>
      D = point <<-0.55 - 2.9*s>> <<-2.9*h>>
      E = point <<-1.69 + 2.21*s>> <<2.21*h>>
      O = known centre
    solution: |
      isolab conics 1
      A = point <<-4.23 - 1.01*s>> <<-1.01*h>>
      B = point <<2.34 + 2.85*s>> <<2.85*h>>
      C = point <<3.19 - 1.16*s>> <<-1.16*h>>
      D = point <<-0.55 - 2.9*s>> <<-2.9*h>>
      E = point <<-1.69 + 2.21*s>> <<2.21*h>>
      O = known centre
      l1 = line A O
      c1 = circle O A
      P = other l1 c1 A
    checks:
      - {find: point}

  - id: pascal
    start: |
      isolab conics 1
      A = point <<0.07 + 2.82*s>> <<2.82*h>>
      B = point <<3.53 + 2.32*s>> <<2.32*h>>
      C = point <<3.17 - 1.18*s>> <<-1.18*h>>
      D = point <<-3.17 + 1.17*s>> <<1.17*h>>
      E = point <<-3.27 - 2.49*s>> <<-2.49*h>>
    solution: |
      isolab conics 1
      A = point <<0.07 + 2.82*s>> <<2.82*h>>
      B = point <<3.53 + 2.32*s>> <<2.32*h>>
      C = point <<3.17 - 1.18*s>> <<-1.18*h>>
      D = point <<-3.17 + 1.17*s>> <<1.17*h>>
      E = point <<-3.27 - 2.49*s>> <<-2.49*h>>
      P = free -1.1 -1.3
      l1 = line A P
      l2 = line A B
      l3 = line D E
      Q = meet l2 l3
      l4 = line C D
      R = meet l1 l4
      l5 = line Q R
      l6 = line B C
      S = meet l5 l6
      l7 = line E S
      T = meet l1 l7
    checks:
      - {find: point}

  - id: tangent
    start: |
      isolab conics 1
      A = point <<-1.9 + 2.09*s>> <<2.09*h>>
      B = point <<-4.01 - 1.78*s>> <<-1.78*h>>
      C = point <<2.67 + 2.76*s>> <<2.76*h>>
      D = point <<2.44 - 1.76*s>> <<-1.76*h>>
      E = point <<-0.78 - 2.93*s>> <<-2.93*h>>
    solution: |
      isolab conics 1
      A = point <<-1.9 + 2.09*s>> <<2.09*h>>
      B = point <<-4.01 - 1.78*s>> <<-1.78*h>>
      C = point <<2.67 + 2.76*s>> <<2.76*h>>
      D = point <<2.44 - 1.76*s>> <<-1.76*h>>
      E = point <<-0.78 - 2.93*s>> <<-2.93*h>>
      l1 = line A B
      l2 = line D E
      P = meet l1 l2
      l3 = line B C
      l4 = line E A
      Q = meet l3 l4
      l5 = line P Q
      l6 = line C D
      R = meet l5 l6
      l7 = line A R
    checks:
      - {find: tangent, of: A}

  - id: brianchon
    start: |
      isolab conics 1
      p = tangent <<-0.09*h>> <<1 + 0.09*s>> <<2.85*h>>
      q = tangent <<-0.91*h>> <<0.4 + 0.91*s>> <<3.68*h>>
      r = tangent <<-0.23*h>> <<-0.97 + 0.23*s>> <<3.31*h>>
      s = tangent <<0.56*h>> <<-0.83 - 0.56*s>> <<2.82*h>>
      t = tangent <<0.96*h>> <<0.28 - 0.96*s>> <<4.39*h>>
    solution: |
      isolab conics 1
      p = tangent <<-0.09*h>> <<1 + 0.09*s>> <<2.85*h>>
      q = tangent <<-0.91*h>> <<0.4 + 0.91*s>> <<3.68*h>>
      r = tangent <<-0.23*h>> <<-0.97 + 0.23*s>> <<3.31*h>>
      s = tangent <<0.56*h>> <<-0.83 - 0.56*s>> <<2.82*h>>
      t = tangent <<0.96*h>> <<0.28 - 0.96*s>> <<4.39*h>>
      P = meet p q
      Q = meet q r
      R = meet r s
      S = meet s t
      T = meet t p
      l1 = line P S
      l2 = line Q T
      U = meet l1 l2
      l3 = line R U
      W = meet l3 p
    checks:
      - {find: contact, of: p}

  - id: centre
    start: |
      isolab conics 1
      A = point <<1.8 + 2.93*s>> <<2.93*h>>
      B = point <<-4.15 - 0.32*s>> <<-0.32*h>>
      C = point <<0.7 - 2.62*s>> <<-2.62*h>>
      D = point <<-2.38 - 2.83*s>> <<-2.83*h>>
      E = point <<4.23 + 1.05*s>> <<1.05*h>>
      a = known tangent A
      b = known tangent B
      c = known tangent C
    solution: |
      isolab conics 1
      A = point <<1.8 + 2.93*s>> <<2.93*h>>
      B = point <<-4.15 - 0.32*s>> <<-0.32*h>>
      C = point <<0.7 - 2.62*s>> <<-2.62*h>>
      D = point <<-2.38 - 2.83*s>> <<-2.83*h>>
      E = point <<4.23 + 1.05*s>> <<1.05*h>>
      a = known tangent A
      b = known tangent B
      c = known tangent C
      P = meet a b
      Q = midpoint A B
      l1 = line P Q
      R = meet b c
      S = midpoint B C
      l2 = line R S
      T = meet l1 l2
    checks:
      - {find: centre}

  - id: axes
    start: |
      isolab conics 1
      A = point <<-3.78 + 0.44*s>> <<0.44*h>>
      B = point <<-2.12 + 1.97*s>> <<1.97*h>>
      C = point <<3.58 + 2.28*s>> <<2.28*h>>
      D = point <<-0.33 - 2.87*s>> <<-2.87*h>>
      E = point <<0.75 + 2.92*s>> <<2.92*h>>
      O = known centre
      a = known tangent A
      b = known tangent B
    solution: |
      isolab conics 1
      A = point <<-3.78 + 0.44*s>> <<0.44*h>>
      B = point <<-2.12 + 1.97*s>> <<1.97*h>>
      C = point <<3.58 + 2.28*s>> <<2.28*h>>
      D = point <<-0.33 - 2.87*s>> <<-2.87*h>>
      E = point <<0.75 + 2.92*s>> <<2.92*h>>
      O = known centre
      a = known tangent A
      b = known tangent B
      l1 = line O A
      l2 = parallel a O
      l3 = line O B
      l4 = parallel b O
      P = free -2.8 -0.0
      c1 = circle P O
      Q = other l1 c1 O
      R = other l2 c1 O
      l5 = line Q R
      S = other l3 c1 O
      T = other l4 c1 O
      l6 = line S T
      U = meet l5 l6
      l7 = line P U
      W = meet l7 c1 1
      X = meet l7 c1 2
      l8 = line O W
      l9 = line O X
    checks:
      - {find: axis, say: both}

  - id: asymptotes
    start: |
      isolab conics 1
      A = point <<1.69 + 0.29*s>> <<0.29*h>>
      B = point <<-1.61 - 0.84*s>> <<-0.84*h>>
      C = point <<3.09 - 1.13*s>> <<-1.13*h>>
      D = point <<-1.98 - 2.1*s>> <<-2.1*h>>
      E = point <<3.31 + 4.45*s>> <<4.45*h>>
      O = known centre
      a = known tangent A
      b = known tangent B
    solution: |
      isolab conics 1
      A = point <<1.69 + 0.29*s>> <<0.29*h>>
      B = point <<-1.61 - 0.84*s>> <<-0.84*h>>
      C = point <<3.09 - 1.13*s>> <<-1.13*h>>
      D = point <<-1.98 - 2.1*s>> <<-2.1*h>>
      E = point <<3.31 + 4.45*s>> <<4.45*h>>
      O = known centre
      a = known tangent A
      b = known tangent B
      l1 = line O A
      l2 = parallel a O
      l3 = line O B
      l4 = parallel b O
      P = free 0.1 0.8
      c1 = circle P O
      Q = other l1 c1 O
      R = other l2 c1 O
      S = other l3 c1 O
      T = other l4 c1 O
      l5 = line Q R
      l6 = line S T
      U = meet l5 l6
      W = midpoint P U
      c2 = circle W P
      X = meet c1 c2 1
      Y = meet c1 c2 2
      l7 = line O X
      l8 = line O Y
    checks:
      - {find: asymptote, say: both}

  - id: vertices
    start: |
      isolab conics 1
      A = point <<3.61 - 0.68*s>> <<-0.68*h>>
      B = point <<-0.9 - 2.94*s>> <<-2.94*h>>
      C = point <<-2.93 - 2.66*s>> <<-2.66*h>>
      D = point <<2 - 2.04*s>> <<-2.04*h>>
      E = point <<1.13 + 2.95*s>> <<2.95*h>>
      O = known centre
      u = known axis 1
      v = known axis 2
      a = known tangent A
    solution: |
      isolab conics 1
      A = point <<3.61 - 0.68*s>> <<-0.68*h>>
      B = point <<-0.9 - 2.94*s>> <<-2.94*h>>
      C = point <<-2.93 - 2.66*s>> <<-2.66*h>>
      D = point <<2 - 2.04*s>> <<-2.04*h>>
      E = point <<1.13 + 2.95*s>> <<2.95*h>>
      O = known centre
      u = known axis 1
      v = known axis 2
      a = known tangent A
      P = meet a u
      Q = midpoint O P
      c1 = circle Q O
      l1 = perpendicular u A
      R = meet l1 c1 1
      c2 = circle O R
      S = meet u c2 1
      T = meet u c2 2
      U = meet a v
      W = midpoint O U
      c3 = circle W O
      l2 = perpendicular v A
      X = meet l2 c3 1
      c4 = circle O X
      Y = meet v c4 1
      Z = meet v c4 2
    checks:
      - {find: vertex, say: all}

  - id: foci
    start: |
      isolab conics 1
      A = point <<-2.71 + 1.57*s>> <<1.57*h>>
      B = point <<1.34 + 2.95*s>> <<2.95*h>>
      C = point <<0.35 - 2.72*s>> <<-2.72*h>>
      D = point <<-2.79 - 2.71*s>> <<-2.71*h>>
      E = point <<-4.05 - 0.06*s>> <<-0.06*h>>
      O = known centre
      u = known axis 1
      V = known vertex 1
      M = known vertex 3
    solution: |
      isolab conics 1
      A = point <<-2.71 + 1.57*s>> <<1.57*h>>
      B = point <<1.34 + 2.95*s>> <<2.95*h>>
      C = point <<0.35 - 2.72*s>> <<-2.72*h>>
      D = point <<-2.79 - 2.71*s>> <<-2.71*h>>
      E = point <<-4.05 - 0.06*s>> <<-0.06*h>>
      O = known centre
      u = known axis 1
      V = known vertex 1
      M = known vertex 3
      c1 = circle O V
      l1 = parallel u M
      P = meet l1 c1 1
      Q = meet l1 c1 2
      l2 = perpendicular u P
      l3 = perpendicular u Q
      R = meet l2 u
      S = meet l3 u
    checks:
      - {find: focus, say: both}

  - id: parabola
    start: |
      isolab conics 1
      p = tangent <<-0.85*h>> <<0.53 + 0.85*s>> <<-2.6*h>>
      q = tangent <<-1*h>> <<-0.01 + 1*s>> <<-2.49*h>>
      r = tangent <<-0.75*h>> <<-0.66 + 0.75*s>> <<-2.48*h>>
      s = tangent <<-0.35*h>> <<-0.94 + 0.35*s>> <<-2.66*h>>
      t = tangent 0 0 1
      u = known axis
      K = known contact p
    solution: |
      isolab conics 1
      p = tangent <<-0.85*h>> <<0.53 + 0.85*s>> <<-2.6*h>>
      q = tangent <<-1*h>> <<-0.01 + 1*s>> <<-2.49*h>>
      r = tangent <<-0.75*h>> <<-0.66 + 0.75*s>> <<-2.48*h>>
      s = tangent <<-0.35*h>> <<-0.94 + 0.35*s>> <<-2.66*h>>
      t = tangent 0 0 1
      u = known axis
      K = known contact p
      P = meet p u
      Q = midpoint K P
      l1 = perpendicular p Q
      R = meet l1 u
      c1 = circle Q R
      S = other l1 c1 R
      l2 = perpendicular u S
    checks:
      - {find: focus, say: focus}
      - {find: directrix}

  - id: desargues
    start: |
      isolab conics 1
      A = point <<-1.3 + 2.39*s>> <<2.39*h>>
      B = point <<3.89 + 1.95*s>> <<1.95*h>>
      C = point <<-3.8 + 0.42*s>> <<0.42*h>>
      D = point <<-0.67 - 2.91*s>> <<-2.91*h>>
      p = tangent <<0.07*h>> <<-1 - 0.07*s>> <<2.87*h>>
    solution: |
      isolab conics 1
      A = point <<-1.3 + 2.39*s>> <<2.39*h>>
      B = point <<3.89 + 1.95*s>> <<1.95*h>>
      C = point <<-3.8 + 0.42*s>> <<0.42*h>>
      D = point <<-0.67 - 2.91*s>> <<-2.91*h>>
      p = tangent <<0.07*h>> <<-1 - 0.07*s>> <<2.87*h>>
      l1 = line A B
      l2 = line C D
      l3 = line A C
      l4 = line B D
      P = meet l1 p
      Q = meet l2 p
      R = meet l3 p
      S = meet l4 p
      T = free -2.7 -2.6
      l5 = line T P
      l6 = line T Q
      l7 = line T R
      l8 = line T S
      U = free 2.6 -0.9
      c1 = circle U T
      W = other l5 c1 T
      X = other l6 c1 T
      Y = other l7 c1 T
      Z = other l8 c1 T
      l9 = line W X
      l10 = line Y Z
      P1 = meet l9 l10
      P2 = midpoint U P1
      c2 = circle P2 U
      P3 = meet c1 c2 1
      P4 = meet c1 c2 2
      l11 = line T P3
      l12 = line T P4
      P5 = meet l11 p
      P6 = meet l12 p
    checks:
      - {find: contact, of: p, say: both}
