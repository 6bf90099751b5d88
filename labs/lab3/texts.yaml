# What students read. A translation is a copy named texts.ru.yaml (or another language's code); what it leaves out
# stays as it is here. {0} and {1} stand for the student's own names.
title: "Lab 3: Isosurfaces"
task: |
  Build a scene from at least two different non-trivial surfaces. Combine two solids into one, and apply a space transform. That earns the base points. Planes, boxes and quadrics (sphere, ellipsoid, cylinder, cone) are trivial.

  Once you have the base, there is a bonus for:

  - a light of your own, a reflection and a refraction, all three;
  - each further different non-trivial surface;
  - each kind of operation: union, intersection, subtraction, negation, blend, the three offsets and the Cartesian product;
  - material of both earlier labs: a trivial solid, and a revolved shape or a texture.

  A thing counts only if the picture changes without it.

items:
  base: Two surfaces, combined and transformed
  optics: Light, reflection and refraction
  extra-surfaces: More surfaces
  operations: Kinds of operation
  earlier-labs: Material of labs 1 and 2

reasons:
  pending: "These points come once you have met \"{0}\"."
  unreadable: "The scene cannot be read: {0}"
  unfinished: The scene is too heavy to check to the end. Remove what you do not need, above all offsets inside offsets.
  too-large: The scene expands to too many operations. Apply fewer transforms and offsets to copies of copies.
  left-out: A solid is too heavy to check, and was left out. Build it of fewer copies, and put fewer offsets inside offsets.
  line: "{0} (line {1})"
  lines: "{0} (lines {1})"
  more: "There are {0} more like that."

  surfaces:
    found: "{0} is a non-trivial surface."
    same-numbers: "{0} is the same surface as {1}, with other numbers."
    same-solid: "{0} is the same surface as {1}, written another way."
    same-text: "{0} is the same surface as {1}, under another name."
    plane: "{0} is a plane, which is trivial."
    box: "{0} is a box, which is trivial."
    quadric: "{0} is trivial: it is made of quadrics, as a sphere, a cylinder or a cone is."
    unseen: "{0} cannot be seen: it is hidden, cut away or outside the bounds."
    not-shown: "{0} is never shown: put it in a show(...)."
    hint: Add a different non-trivial surface, from the library (torus, heart, gyroid and more) or a formula of your own with a power above 2 or a sine.
  combined:
    found: "{0} combines two solids, and both matter."
    idle: "{0} combines nothing: the picture is the same without {1}."
    hint: Combine two solids in one show, as in show(a | b), so that both can be seen. Two shows are not combined.
  transform:
    found: "{0} is a space transform."
    idle: "{0} changes nothing that can be seen."
    undone: "The transforms, such as {0}, undo each other."
    hint: Transform a surface so that the picture changes, as in move(a, 1, 0, 0), twist(a, 30) or a(x - 1, y, z).

  light:
    found: Your own light falls on the scene.
    idle: "Your light changes nothing: it is black, or shut in where it lights nothing that is seen."
    hint: Add a light of your own, as in light(at = (4, -3, 6)).
  reflection:
    found: "{0} reflects."
    idle: "No reflection can be seen in {0}."
    hint: Make a solid or the ground a mirror, as in show(a, reflect = 0.5).
  refraction:
    found: "{0} refracts."
    idle: "{0} is transparent, but looks the same with ior = 1."
    hint: Make a solid of glass, as in show(a, transparency = 0.9, ior = 1.5), with something to see through it.

  operation:
    one-sided: "{0} does not count: the picture is the same without {1}."
    idle: "{0} does not count: the picture is the same without it."
    undone: "{0} does not count: operations of its kind undo each other."
    unseen: "{0} does not count: what it acts on cannot be seen."
    no-bulge: "{0} is no blend: it looks the same as the plain operation. Give it a larger bulge."
  union:
    found: "Union: {0}."
    hint: "Try a union: a | b."
  intersection:
    found: "Intersection: {0}."
    hint: "Try an intersection: a & b."
  subtraction:
    found: "Subtraction: {0}."
    hint: "Try a subtraction: a \\ b."
  negation:
    found: "Negation: {0}."
    formula: "The minus in {0} is part of a formula. For a negation write ~."
    hint: "Try a negation: a & ~b."
  blend:
    found: "Blend: {0}."
    hint: "Try a blend: blend_union(a, b, 0.5, 0.4, 0.4)."
  offset:
    found: "Constant offset: {0}."
    formula: "The number added in {0} is part of a formula. For an offset write offset(f, c)."
    hint: "Try a constant offset: offset(a, 0.1)."
  offset-normal:
    found: "Offset along the normal: {0}."
    hint: "Try an offset along the normal: offset_normal(a, 0.1)."
  offset-radius:
    found: "Constant-radius offset: {0}."
    hint: "Try a constant-radius offset: offset_radius(a, 0.1)."
  product:
    found: "Cartesian product: {0}."
    hint: "Try a Cartesian product: product(circle(1), -0.5, 0.5)."

  trivial-solid:
    found: "Lab 1: {0} is a trivial solid."
    hint: "For lab 1, use a sphere, a box, a cylinder or a plane, as a cutter too. The ground does not count."
  sweep-or-texture:
    sweep: "Lab 2: {0} is swept from a profile."
    texture: "Lab 2: {0} is a texture."
    plain: "{0} cannot be seen, or shows only one colour."
    hint: "For lab 2, use revolve, lathe, tube or a texture, as in color = checker(\"white\", \"navy\", 0.4). A torus is none of them."

steps:
  quartic:
    title: Beyond the quadrics
    text: |
      A formula in $x$, $y$ and $z$ is a **field**. Where it is positive you are inside a solid, and where it is negative, outside. The points where it is 0 are its **isosurface**.

      Planes and quadrics, such as this ball, are *trivial*. Higher powers give new shapes:

      $$1 - x^n - y^n - z^n$$

      A number below 1 shrinks when its power grows. So a larger even $n$ lets points further out into the corners.

      **Your task.** Turn the ball into a die with $n = 4$. Try 6 and 20 on the way.
    hints:
      - Edit the text under the picture. All three powers change.
      - "`x^4` is $x$ to the fourth power."
    say:
      round: The corners are too round. All three powers have to be 4.
      sharp: The corners reach too far. The powers have to be 4; an odd one does not even close the solid.

  torus:
    title: Invent a surface
    text: |
      To find a field, say in words which points are inside. A ring is all points within $r$ of a circle.

      Take the circle of radius 1 round the $z$ axis. A point is $d$ away from it sideways, and $z$ away upwards:

      $$d = \sqrt{x^2 + y^2} - 1$$

      By Pythagoras, the square of its distance from the circle is $d^2 + z^2$.

      **Your task.** The formula forgets the height, and makes an endless pipe. Mend it to make a ring with $r = 0.3$.
    hints:
      - "Inside means $d^2 + z^2 \\le r^2$."
      - Bring everything to one side, and the field is $r^2 - d^2 - z^2$.
    say:
      thin: The ring's tube is too thin.
      thick: The ring's tube is too thick. The first number is the radius squared.

  gyroid:
    title: A wall round a surface
    text: |
      Sines repeat, so a field made of them fills space with a pattern. This $g$ is the **gyroid**. Its surface $g = 0$ parts space into two mazes, and you see one of them filled, cut to a ball.

      To see the surface itself, keep the points where $g$ is near 0, on either side:

      $$-t \le g \le t$$

      **Your task.** Make `wall` those points, with $t = 0.3$.

      More surfaces are built in, such as `heart` and `tanglecube`. F1 lists them.
    hints:
      - "The two inequalities are one: $|g| \\le t$."
      - Bring everything to one side. The absolute value is `abs(g)`.
    say:
      side: One maze is still filled. The wall needs a limit on both sides of g = 0, which abs(g) gives.
      rest: This is everything but the wall. Change the sign of the whole field.
      thin: The wall is too thin.
      thick: The wall is too thick.

  signs:
    title: Logic with signs
    text: |
      Read "plus" as *true* and "minus" as *false*. A field then answers a question: is this point inside?

      An **R-function** is a function whose sign depends only on the signs of its arguments. So it does logic on solids. $\max(f, g)$ is one: it means "$f$ or $g$". And $-f$ means "not $f$".

      The sum is not one: $2 - 1$ and $1 - 2$ differ in sign. That is why `f + g` here follows neither circle.

      **Your task.** Find an R-function for "in one disc, but not in both". Plain arithmetic is enough.
    hints:
      - You want plus exactly when $f$ and $g$ have different signs.
      - Which operation has a rule of signs, as in "minus times minus is plus"?
      - "$fg$ is negative when the signs differ. Now say \"not\"."
    say:
      sum: This is still the sum, whose sign depends on how large f and g are.
      same: This is plus where the two signs are the same. You need the opposite.
      overlap: The overlap of the discs has to be empty.

  union:
    title: A smooth "or"
    text: |
      The slice shows the field's **level lines**. Those of $\max$ have corners wherever $f = g$. Vladimir Rvachev found an "or" without them:

      $$f + g + \sqrt{f^2 + g^2}$$

      Why does it work? The root is the hypotenuse of a triangle with legs $|f|$ and $|g|$.

      - If $f > 0$: the hypotenuse is longer than $|g|$, so the sum is positive. Likewise if $g > 0$.
      - If both are negative: the two legs together are longer, so it is negative.

      **Your task.** Write this in place of `max(f, g)`. The solid stays; watch the lines round it.
    hints:
      - The root is `sqrt(f^2 + g^2)`.
      - The whole field is `f + g + sqrt(f^2 + g^2)`.
    say:
      max: This is still max. It gives the right solid, but its level lines have corners.
      minus: With a minus before the root, only the overlap is left.
      root: The square root is missing.

  intersection:
    title: Derive "and"
    text: |
      You need no second trick for "and". A point is in both solids when it is **not** outside one **or** outside the other.

      Write $f \mid g$ for the last step's "or". Since "not" is a minus:

      $$f \,\&\, g = -\big((-f) \mid (-g)\big)$$

      **Your task.** Put $-f$ and $-g$ into the formula for "or", negate the result, and simplify. Show it: you should get the lens that the two balls share.
    hints:
      - "Squares ignore signs, so $(-f) \\mid (-g)$ is $-f - g + \\sqrt{f^2 + g^2}$."
      - Negate that. Only one sign differs from the union's formula.
    say:
      union: This is still "or".
      min: min gives the right solid, but with corners in its level lines. Derive the smooth formula.
      outer: This is "outside one or outside the other". The last "not" is missing.

  operators:
    title: Four operators
    text: |
      The formulas that you have just written are built in:

      - `f | g` is union, "or";
      - `f & g` is intersection, "and";
      - `~f` is negation, "not";
      - `f \ g` is subtraction, `f & ~g`.

      Each gives a field again, so a whole machine part is one formula. The **difference** view paints what you have too much of, and what you lack.

      **Your task.** Keep what is in both the cube and the ball. Then drill a hole of radius <<bore>> through it.
    hints:
      - Begin with `cube & ball`.
      - Subtract `drill` from that, and set its radius.
    say:
      corners: The cube still has its corners. Keep only what is in the ball too.
      bulges: The ball still bulges through the faces. Keep only what is in the cube too.
      core: Too much is gone. Subtract the drill, and keep the rest.
      solid: There is no hole yet.
      narrow: The hole is too narrow.
      wide: The hole is too wide.

  alpha:
    title: One family, from 0 to 1
    text: |
      Rvachev's "or" belongs to a family with a parameter, $-1 < \alpha \le 1$:

      $$\frac{f + g + \sqrt{f^2 + g^2 - 2\alpha fg}}{1 + \alpha}$$

      You wrote the one with $\alpha = 0$. Every $\alpha$ gives the **same solid**, with **other values** round it. `alpha(a)` chooses it for all the operators.

      **Your task.** Drag the slider under the text, and watch the slice: the bold line stays while the others move. Stop where `f | g` is exactly $\max(f, g)$.
    hints:
      - Look for sharp corners in the level lines, half way between the balls.
      - "For which $\\alpha$ is there a perfect square under the root?"
      - "At $\\alpha = 1$ the root is $|f - g|$, and $(f + g + |f - g|)/2$ is the larger of the two."
    say:
      maximum: The union has the values of max(f, g)

  crease:
    title: Why the crease matters
    text: |
      If the solid is the same, why care about the values round it? Because the next operation brings them into view. Add 0.2 to a field, and its level line $-0.2$ becomes the surface.

      With $\alpha = 1$ the field has a **crease** wherever $f = g$, so the grown solid has a sharp groove.

      With $\alpha = 0$ it is creased only where $f = g = 0$, on the old seam. That is now buried inside.

      **Your task.** Keep the 0.2, and make the waist as smooth as the target's by choosing $\alpha$.
    hints:
      - Drag the slider, and watch the highlight at the waist.
      - "The target has $\\alpha = 0$, which is also what a scene gets if it does not choose."
    say:
      groove: There is a sharp groove round the waist. It is the crease of alpha = 1, brought to the surface.
      bare: Without the added 0.2 you see the old seam, which is sharp for every alpha.
      waist: The waist is still too deep. Lower alpha further.

  blend:
    title: Blend the seam
    text: |
      A welder fills a seam and leaves the rest alone. A field can do so too, because it knows where the seam is: there $f$ and $g$ are **both** near 0.

      A **blend** adds to the union a bump that is highest at just those points:

      $$\frac{a_0}{1 + (f/a_1)^2 + (g/a_2)^2}$$

      $a_0$ says how much to add. $a_1$ and $a_2$ say how far the bump reaches from each solid.

      **Your task.** Join the plate and the post with `blend_union(f, g, a0, a1, a2)`, where $a_0 = 0.3$ and $a_1 = a_2 = 0.2$. Try a negative $a_0$ too.
    hints:
      - In place of `plate | post`, write `blend_union(plate, post, a0, 0.2, 0.2)`.
      - With $a_0 = 0$ it is the plain union. Drag the slider to 0.3.
    say:
      none: The seam is still sharp. This is the plain union, which is also what a blend gives with a0 = 0.
      small: The fillet is too small.
      large: The fillet is too large.

  offset:
    title: "Offset 1: add a constant"
    text: |
      An **offset** grows a solid, as a coat of paint does. We will try three ways to give this brick a coat 0.3 thick.

      The cheapest adds a constant, `offset(f, c)`:

      $$f + c$$

      The surface jumps to the level line $-c$. But see the slice: this field falls twice as fast along $y$ as along $x$, so its lines are twice as close. The coat is even only if the field is a true **distance**.

      **Your task.** Choose $c$ so that the long sides move out by 0.3. How far do the ends move?
    hints:
      - The long sides are at $y = \pm 0.5$. Point at $y = 0.8$ in the slice, and read the value.
      - There $1 - 2|y| = -0.6$. The constant has to bring that up to 0.
    say:
      distance: The ends have moved by 0.3, but the long sides by only 0.15. The constant is a value of the field, not a length.

  offset-normal:
    title: "Offset 2: along the normal"
    text: |
      The **gradient** of a field points the way in which it grows fastest: into the solid. Cut to length 1, it is the normal $N$.

      `offset_normal(f, d)` takes a step of length $d$ that way from each point $X$, and asks the field there:

      $$f(X + d\,N)$$

      Now $d$ is a true length, so all faces move alike. But from a point off an edge, the step heads for one face only and misses the brick. The edges stay bare.

      **Your task.** Give the brick a coat of 0.3 along the normal, and look at its edges.
    hints:
      - Change `offset` to `offset_normal`.
      - The number is now the thickness itself, 0.3.
    say:
      constant: This is still the constant offset, thicker at the ends than on the sides.
      little: The faces have not moved far enough. The number is now a length, 0.3.
      much: The faces have moved too far. The number is now a length, 0.3.
      filled: The edges are covered, so this is another kind of offset.

  offset-radius:
    title: "Offset 3: roll a ball"
    text: |
      One step in one direction can miss. So look in **all** directions: a point is in the coat if any point within $r$ of it is in the solid.

      "Any" is "or", and "or" is a maximum. This is `offset_radius(f, r)`:

      $$\max_{|Y - X| \le r} f(Y)$$

      It gives an even coat for every field, with round edges. The price is a search at each point, which makes it the slowest of the three.

      **Your task.** Give the brick its true coat of 0.3. Then try $-0.3$: with a minimum, the same search shrinks a solid.
    hints:
      - Change `offset_normal` to `offset_radius`.
      - Come back to +0.3 to finish the step.
    say:
      little: The coat is too thin.
      much: The coat is too thick.
      notched: The edges are still bare, as the offset along the normal leaves them.
      sharp: The edges are sharp, so the coat is thicker there than 0.3.

  product:
    title: The Cartesian product
    text: |
      `flower` has no $z$ in it. It is a plane figure, the same at every height.

      A segment of the $z$ axis is a solid too, in one dimension: "above $z_1$ **and** below $z_2$".

      $$s = (z - z_1) \,\&\, (z_2 - z)$$

      The **Cartesian product** holds the points whose $(x, y)$ is in the figure **and** whose $z$ is in the segment. So two dimensions and one make three.

      **Your task.** Cut a biscuit from $z = 0$ to $z = 0.5$, with the operators. In your own scene, write it `product(f, z1, z2)`.
    hints:
      - The segment is `z & (0.5 - z)`.
      - Show `flower & z & (0.5 - z)`.

  substitution:
    title: Bend space
    text: |
      To transform a solid, leave its formula alone and change the **point** that you ask about. `f(x - 1, y, z)` looks 1 to the left, so the solid appears 1 to the right.

      The shift need not be the same everywhere. Let it depend on the height, and each layer slides by its own amount:

      $$f\big(x - s(z),\; y,\; z\big)$$

      Every **space transform** is such a substitution, and it works on any solid.

      **Your task.** Make the column wave: slide the layer at height $z$ along $+x$ by $0.3 \sin 3z$.
    hints:
      - Change the first coordinate in `column(x, y, z)`.
      - The shift is written `0.3*sin(3*z)`, and it is subtracted.
    say:
      straight: The column is still straight.
      sign: The wave goes the opposite way. To slide a layer by +s, subtract s from x.
      axis: The column waves along y. The shift belongs to x.

  twist:
    title: Twist it
    text: |
      Layers can turn as well as slide. `twist(f, k)` turns the layer at height $z$ about the $z$ axis by an angle that grows with the height:

      $$\varphi = k\,z$$

      $k$ is in degrees for each unit of height. Positive is counter-clockwise, seen from above. `bend`, `taper` and `repeat` are substitutions of the same kind.

      **Your task.** Twist the bar so that its top is turned <<turn>>° counter-clockwise from its bottom, and its middle stays put.
    hints:
      - Show `twist(bar, rate)`, and drag the slider.
      - The bar is 2 high, so each unit of height takes half of the <<turn>>°.
    say:
      straight: The bar is not twisted yet.
      twice: The bar is twisted twice too much. The number is for one unit of height, and the bar is 2 high.
      way: The bar is twisted clockwise. Change the sign.

  lighting:
    title: From a field to a pixel
    text: |
      For each pixel, a ray leaves the camera and runs until the field reaches 0. **Click the picture** to see that search in the ray inspector.

      At the hit, the gradient gives the normal. A **shadow ray** then asks whether each light can be seen. If so, the light adds colour by its angle $\theta$ from the normal:

      $$I = \sum_k I_k \cos\theta_k$$

      **Your task.** The right side is dark. Add a second light, the mirror image of the first in $x$, with `color = "skyblue"` and `power = 0.5`.
    hints:
      - Copy the last line, and change the sign of the first coordinate.
      - It begins `light(at = (6, -4, 6), color =`.

  reflection:
    title: Reflection
    text: |
      A mirror sends the ray on. It leaves at the same angle to the normal $N$ as it came in; from the direction $D$ it turns to

      $$R = D - 2\,(D \cdot N)\,N$$

      The new ray is traced like the first. `reflect` is the share of the light that it brings; the rest comes from the solid's own colour.

      **Your task.** Add `reflect` to the ball's `show`, so that it is three quarters mirror. Then click the ball, and find the reflected ray in the inspector's list. Drag the picture to see its path from the side.
    hints:
      - Three quarters is 0.75.
      - Write `reflect = 0.75` after the colour, with a comma between.

  refraction:
    title: Refraction
    text: |
      A ray that enters glass or water bends towards the normal. How much depends on the **index of refraction** $n$, by Snell's law:

      $$\sin\theta_1 = n \sin\theta_2$$

      Inside, the ray runs until the field falls to 0 again, and bends back. With $n = 1$ nothing bends, so this drop cannot be seen.

      **Your task.** Set $n$ so that a ray that meets the drop at 45° goes on at 32°. Click the drop to read the angles of its rays. What is it made of?
    hints:
      - "$n = \\sin 45^\\circ / \\sin 32^\\circ$."
      - That is $0.707 / 0.530$, about 1.33. It is water; glass has 1.5, and diamond 2.4.
    say:
      bends: The drop bends light as asked

  scene:
    title: A scene of your own
    text: |
      Now build something of your own. This step carries the lab's points.

      **The base** needs two different non-trivial surfaces, two solids combined into one, and a space transform. Planes, boxes and quadrics are trivial.

      **A bonus** then comes for:

      - your own light, a reflection and a refraction, all three;
      - each further non-trivial surface;
      - each kind of operation: union, intersection, subtraction, negation, blend, the three offsets and the product;
      - a trivial solid, together with a revolved shape or a texture.

      A thing counts only if the picture changes without it. When you are content, hand the lab in.
    hints:
      - "Get the base first. `show(die | move(torus(1.3, 0.2), 0, 0, 0.5))` has all of it."
      - Add one thing at a time, and give each solid a name. Click an item of the checklist to see what counts and what to try.
      - Glass and mirrors need something to show. Put a chequered `ground` under them.
