# What students read. A translation is a copy named texts.ru.yaml (or another language's code).
title: "Lab 2: Profiles and textures"
task: |
  Draw flat figures, make solids of them by lifting, turning and sweeping, and paint them with fields.

items:
  figures: Plane figures
  revolving: Solids of revolution
  splines: Sweeps along splines
  textures: Textures

steps:
  figure:
    title: A figure in the plane
    text: |
      A field of $x$ and $y$ alone is a **plane figure**. It is the same at every height, so the scene cuts a thin plate from it. You see it from above, with $x$ to the right.

      With squares you got round shapes. Absolute values give straight sides; this is a rhombus with corners at $x = \pm a$ and $y = \pm b$:

      $$1 - \frac{|x|}{a} - \frac{|y|}{b}$$

      **Your task.** Make the tile 3 long from corner to corner along $x$, and 1.5 along $y$.
    hints:
      - "$a$ and $b$ are measured from the centre, so they are half of those lengths."
      - The first term is `abs(x)/1.5`.
    say:
      halves: The tile is twice too large. a and b are measured from the centre, not from corner to corner.

  polygon:
    title: A figure from its corners
    text: |
      Three figures are built in: `circle(r)`, `rect(w, h)` and `polygon([...])`.

      A polygon takes its corners $(x, y)$ in the order in which you would meet them on a walk round it. Its field is the distance to the nearest side: plus inside, minus outside.

      **Your task.** Give the house a roof, with its peak at $(0, 1.5)$.
    hints:
      - Add one corner to the list.
      - On the walk, the peak comes between `(1, 0.5)` and `(-1, 0.5)`.
    say:
      order: The outline crosses itself. The peak has to stand between its two neighbours in the list.
      flat: The house has no roof yet.
      low: The roof does not reach its peak at (0, 1.5).
      high: The roof is too high.

  keyhole:
    title: Combine figures
    text: |
      Figures combine just as solids do: $\max$ joins, $\min$ keeps the overlap, and a minus means "not".

      The result is a field again, so it can go into the next operation. To cut two shapes out of $f$, cut out their union:

      $$\min(f,\; -\max(g, h))$$

      **Your task.** Cut a keyhole, made of `eye` and `slot`, in the plate. Click on each name to see it alone.
    hints:
      - The keyhole is `max(eye, slot)`.
      - Keep what is in the plate and not in the keyhole.
    say:
      overlap: Only the overlap of the eye and the slot is cut out. The keyhole is their union.
      key: This is the keyhole itself. It needs a minus, to be cut out of the plate.
      eye: The round eye is not cut out yet.
      slot: The slot is not cut out yet.

  product:
    title: Give it a height
    text: |
      In space, a plane figure is a prism without end. To make a part of it, keep only the heights from $z_1$ to $z_2$:

      $$\min(f,\; z - z_1,\; z_2 - z)$$

      This is the **Cartesian product** of the figure and a segment. `product(f, z1, z2)` does the same.

      **Your task.** Make a nut of `outline` that stands on $z = 0$ and is <<height>> high.
    hints:
      - Here $z_1 = 0$ and $z_2 = <<height>>$.
      - In `show`, put `product(outline, ...)` in place of `outline`.
    say:
      hole: The nut has no hole. Use outline, which has one, and not hexagon.

  revolve:
    title: Turn a profile
    text: |
      In a solid made on a potter's wheel, only two things about a point matter: how far it is from the axis, and how high. `revolve` hands those two to a plane figure, the **profile**:

      $$f\left(\sqrt{x^2 + y^2},\; z\right)$$

      So the profile's $x$ is a radius, and its $y$ is a height. A profile that lies off the axis leaves a hole.

      **Your task.** Make a ring: move the rectangle so that its centre circles the axis at radius 1.
    hints:
      - Move the profile, before it is revolved.
      - A radius of 1 is the profile's $x = 1$, so use `move(..., 1, 0, 0)`.
    say:
      axis: The profile still lies on the axis, so it turns into a plain cylinder.
      after: You have moved the finished cylinder. Move the profile instead, inside revolve.
      narrow: The ring's hole is too narrow.
      wide: The ring's hole is too wide.

  bowl:
    title: Design in the plane
    text: |
      It is easier to think of a cross-section than of a solid. Cut a bowl in two, and you see a band between two circles, below the rim.

      Each condition is a field, and $\min$ takes any number of them. Remember that the profile's height is $y$.

      **Your task.** Build the profile of a bowl: inside the circle of radius 1, outside the circle of radius 0.85, and no higher than 0.

      Choose **Slice** over the picture to look inside.
    hints:
      - "\"Outside a circle\" is `-circle(0.85)`."
      - "\"No higher than 0\" is $y \\le 0$, so its field is `-y`."
      - "`min(circle(1), ..., ...)` holds all three."
    say:
      dome: This is the upper half, a dome. "No higher than 0" is -y.
      closed: The top is still there. Keep only what is below the rim; in the profile, height is y.
      full: The bowl is not hollow yet.
      thick: The wall is too thick.
      thin: The wall is too thin.

  lathe:
    title: A profile through points
    text: |
      A free-form profile is easiest to give by a few points. A **spline** is a smooth curve that passes through them in order.

      `lathe` draws a spline through points (radius, height) and revolves it. A point bends only the part of the curve that is near it.

      **Your task.** Give the vase a neck of radius 0.25 at height 0.5. Leave the other points as they are.
    hints:
      - The new point is `(0.25, 0.5)`.
      - The points go from the bottom up, so it comes third.
    say:
      wide: At height 0.5 the vase is too wide. The radius comes first in a point, and the points go from the bottom up.
      narrow: The neck is too narrow.

  tube:
    title: Sweep along a path
    text: |
      Revolving carries a figure round a circle. A **sweep** carries it along any path.

      `tube(points, r)` sweeps a ball along a spline in space. Its field is the radius, less the distance $d$ to the path:

      $$f = r - d$$

      **Your task.** The handle lies flat against the mug. Lead it out through $(1.2, 0, 0.3)$ and then $(1.2, 0, -0.3)$.
    hints:
      - Keep the two ends, and put the new points between them.
      - The path runs from the top down, so $z = 0.3$ comes before $z = -0.3$.
    say:
      flat: The handle still runs along the wall. The new points go between its two ends.
      upper: The handle does not pass through (1.2, 0, 0.3).
      lower: The handle does not pass through (1.2, 0, -0.3).
      order: The handle crosses itself. List its points from the top down.

  checker:
    title: Colour fills space
    text: |
      A **texture** is a colour that depends on the point. It is not wrapped round the solid like paper. It fills all space, and the solid is carved from it, so it runs on into every cut.

      `checker(a, b, size)` fills space with cubes of two colours.

      **Your task.** Carve the block from cubes of `"white"` and `"navy"`, in that order, each 0.5 on a side. Look at what the round cut makes of them.
    hints:
      - The texture goes after `color =`, in place of `"white"`.
      - It begins `checker("white", "navy",`.

  stripes:
    title: Stripes follow a field
    text: |
      `stripes(a, b, width, g)` changes colour each time the field $g$ grows by `width`. So the stripes are the **level surfaces** of $g$.

      With $g = z$ they are flat layers. Another field bends them any way you like. `wood` and `marble` are made so, with some noise added.

      **Your task.** Turn the layers into growth rings, 0.15 wide, round the $z$ axis.
    hints:
      - What stays the same as you walk round a ring?
      - The distance from the $z$ axis is `sqrt(x^2 + y^2)`.

  gradient:
    title: Colour as a map
    text: |
      Colour can show a quantity, as it shows height on a map.

      `gradient(g, low, high, [colours])` runs smoothly through a list of colours while the field $g$ goes from `low` to `high`.

      **Your task.** Colour the land by height: `"navy"` in the deepest valleys, `"green"` half way up, `"white"` on the peaks.
    hints:
      - The quantity is the height, `z`.
      - A product of a sine and a cosine runs from $-1$ to $1$, so the land's height runs from 0 to 0.8.
      - The list is `["navy", "green", "white"]`.
