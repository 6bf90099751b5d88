# What students read. A translation is a copy named texts.ru.yaml (or another language's code).
title: "Lab 1: Solids, camera and light"
task: |
  Start here. A formula becomes a solid; you shape it, place it, cut it, and take its picture.

items:
  fields: A formula as a solid
  quadrics: Quadrics
  placing: Placing things
  combining: Combining with min and max

steps:
  ball:
    title: A formula is a solid
    text: |
      A formula in $x$, $y$ and $z$ gives a number at every point of space. We call it a **field**. The points where it is 0 or more make a solid.

      A point lies in a ball of radius $r$ when $x^2 + y^2 + z^2 \le r^2$. Bring everything to one side, and you have the ball's field:

      $$f = r^2 - x^2 - y^2 - z^2$$

      **Your task.** Edit the text under the picture so that the ball has radius 1.5.

      The picture follows as you type. Drag it to look from another side.
    hints:
      - Only the first number of the formula has to change.
      - That number is not the radius but its square. You may write `1.5^2`.
    say:
      square: The ball is too small. The first number is the radius squared, so 1.5 there gives a radius of only 1.22.

  sign:
    title: The sign picks the side
    text: |
      The **sign** of a field tells where a point is: plus inside, zero on the surface, minus outside.

      The simplest field is $z$. It is positive above the plane $z = 0$, so it is the whole upper half of space. `bounds(1)` keeps only what lies in the cube from $-1$ to $1$.

      Beside the picture is a **slice** through the field. Point at it to read values.

      **Your task.** Fill the cube with water from its bottom up to $z = 0.5$.
    hints:
      - "The water is where $z \\le 0.5$."
      - Bring everything to the larger side of that inequality. What is then at least 0?
      - "$0.5 - z$ is positive below the level and negative above it."
    say:
      above: The water is above the level, not below it. A minus before the whole field exchanges inside and outside.
      low: The water is on the right side, but its level is too low. The field has to be 0 at z = 0.5.

  ellipsoid:
    title: Stretch it
    text: |
      Put $x/2$ in place of $x$, and a point has to go twice as far to get the same value. So **dividing** a coordinate **stretches** the solid.

      A ball stretched by $a$, $b$ and $c$ is an ellipsoid:

      $$1 - \left(\frac{x}{a}\right)^2 - \left(\frac{y}{b}\right)^2 - \left(\frac{z}{c}\right)^2$$

      **Your task.** Make a pebble that reaches 1.5 from its centre along $x$, 1 along $y$ and 0.5 along $z$. Write the formula itself.

      To see which way is which, turn on the axes in the Picture menu.
    hints:
      - Here $a = 1.5$, $b = 1$ and $c = 0.5$.
      - The first term is `(x/1.5)^2`, with the brackets.
    say:
      multiplied: The pebble is squeezed where it should be stretched. Divide the coordinates; multiplying does the opposite.
      brackets: The pebble is not stretched enough. The divisors have to be squared too, as in (x/1.5)^2.

  hyperboloid:
    title: The family of quadrics
    text: |
      A field of degree two is a **quadric**. Balls, cylinders and cones all are; the signs of the terms tell them apart.

      With no $z$ in it, $r^2 - x^2 - y^2$ is the same disc at every height: a cylinder. Add $kz^2$ and the disc grows as you go up or down:

      $$r^2 + kz^2 - x^2 - y^2$$

      This is a hyperboloid, the shape of a cooling tower.

      **Your task.** Keep the waist's radius at 0.5, and choose $k$ so that the radius is 1 at $z = \pm 1$.
    hints:
      - At height $z$ the disc's radius squared is $0.25 + kz^2$.
      - At $z = 1$ that has to be 1, so $0.25 + k = 1$.
    say:
      thin: The waist is too thin. Its radius squared is the constant term, 0.25.
      thick: The waist is too thick. Its radius squared is the constant term, 0.25.
      closes: The tower closes up towards its ends. The term in z² has to be added, not subtracted.
      narrow: The ends are too narrow. They need a radius of 1.
      wide: The ends are too wide. They need a radius of 1.

  move:
    title: Move it
    text: |
      Common solids have names: `sphere(r)`, `box(sx, sy, sz)`, `cylinder(r, h)`. Each is a field, centred on the origin.

      To move a field, give it other coordinates:

      $$f(x - a,\; y - b,\; z - c)$$

      At the point $(a, b, c)$ this asks $f$ about the origin. So what was at the origin is now at $(a, b, c)$: you **subtract** to move **forward**.

      **Your task.** Change `ball(x, y, z)` so that the ball rests on the plank, with its centre at $x = 1$, $y = 0$.
    hints:
      - The plank's top is at $z = 0$, and the ball's radius is 0.5. How high is its centre?
      - The centre goes to $(1, 0, 0.5)$, so the first coordinate becomes `x - 1`.
    say:
      signs: The ball has gone the opposite way. To move it by +1, subtract 1 from the coordinate.
      sunk: The ball is half sunk in the plank. Raise its centre by its radius.

  turn:
    title: Turn first, then move
    text: |
      `move(f, a, b, c)` does the last step's subtraction for you. `rotate_x`, `rotate_y` and `rotate_z` turn a solid about an axis, by degrees.

      The axes pass through the origin. A solid that has been moved away does not turn in place: it swings round the origin. So **order matters**, and the inner call acts first.

      **Your task.** Tilt the panel by 30° about $y$, and put its centre on top of the mast, at $(0, 0, 1)$.
    hints:
      - "`rotate_y(panel, 30)` is the tilted panel, still at the origin."
      - "Put that inside `move(..., 0, 0, 1)`."
    say:
      order: The panel has swung off the mast, because it was moved first and turned after. Turn it first.
      way: The panel leans the other way. The angle is +30.
      level: The panel is in place, but still level. Tilt it before you move it.
      low: The tilt is right. Now lift the panel to the top of the mast.

  union:
    title: Join with max
    text: |
      Two solids can become one field. A point is in their **union** when it is in one **or** the other: when at least one of the two values is 0 or more.

      That is so exactly when the larger value is:

      $$f \cup g = \max(f, g)$$

      **Your task.** Make `snowman` the union of `body` and `head`. Watch the bold line of the slice, where the field is 0, close round both.

      Click on a name in the text to see that solid alone.
    hints:
      - Change the line `snowman = body`.
      - "`max(body, head)` takes the larger value at each point."
    say:
      both: Only the neck is left, where the two balls overlap. That is what min gives; you need "or".
      sum: A sum is no union. Inside one ball, the other's negative value drags it down.
      head: The snowman has no head yet.

  intersection:
    title: Keep the overlap with min
    text: |
      A point is in the **intersection** of two solids when it is in one **and** the other: when both values are 0 or more.

      That is so exactly when even the smaller value is:

      $$f \cap g = \min(f, g)$$

      **Your task.** Make a lens: the part that the two balls have in common.
    hints:
      - The scene now shows the union. One word has to change.
    say:
      either: This is all that lies in either ball. The lens is what lies in both.

  hole:
    title: Drill a hole
    text: |
      A minus turns a solid inside out: $-g$ is everything that is **not** $g$. To cut $g$ out of $f$, keep what is in $f$ and not in $g$:

      $$f \setminus g = \min(f, -g)$$

      The **difference** view paints what you have too much of, and what you lack. It is clear when you are done.

      **Your task.** Make a bead: drill the ball along $z$ with a hole <<2*hole>> across.
    hints:
      - "`cylinder(r)` is an endless rod of radius $r$ along $z$."
      - A hole <<2*hole>> across has radius <<hole>>.
      - Show `min(ball, -drill)`.
    say:
      core: You have kept the core and thrown away the bead. The drill needs a minus.
      solid: There is no hole yet.
      narrow: The hole is too narrow.
      wide: The hole is too wide. A cylinder takes its radius, which is half of the width.

  camera:
    title: The camera
    text: |
      To draw a pixel, Isolab sends a ray from the camera and finds where a field first reaches 0. A camera is a point to look **from**, a point to look **to**, and an angle of view, `fov`:

      `camera(from = (4, -4, 3), to = (0, 0, 0), fov = 40)`

      A narrower angle magnifies, as a long lens does.

      **Your task.** Add a camera 7 units from the $z$ axis on the $-y$ side, at height 2. Aim it at the centre of the ball, with a 30° view.
    hints:
      - The camera stands at $(0, -7, 2)$.
      - The first line of the scene tells where the ball's centre is.

  light:
    title: The light
    text: |
      A surface is brightest where it faces the light squarely. Its brightness falls with the angle $\theta$ between its normal and the way to the light:

      $$I = I_0 \cos\theta$$

      Where another solid is in the way there is a shadow. Until now Isolab has lit your scenes for you; your first `light(at = (x, y, z))` takes over.

      **Your task.** Add a light at height 5, and 5 units from the $z$ axis, on the side that throws the ball's shadow along $+x$, to the right.
    hints:
      - A shadow falls away from its light.
      - So the light is on the $-x$ side, at $(-5, 0, 5)$.
