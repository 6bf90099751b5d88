# What students read. A translation is a copy named texts.ru.yaml (or another language's code).
title: "Compression: quadrics with perturbations"
task: |
  Do by hand what the compressor does: pass a quadric through nine points, bend it with a perturbation, carry it down an octree, and trade size against error.

steps:
  nine:
    title: Nine points, one quadric
    text: |
      A **quadric** is where a polynomial of the second degree is zero:

      $$\begin{array}{l}Ax^2 + By^2 + Cz^2 + Dxy + Exz \\ {}+ Fyz + Gx + Hy + Iz + K = 0\end{array}$$

      It has ten coefficients, but multiplying them all by one number changes nothing. So nine are free.

      Put a point's $x$, $y$ and $z$ into the equation, and you get one linear equation in $A, \dots, K$. Nine points give nine such equations, and their solution is the quadric. A thousand triangles become nine numbers.

      **Your task.** Click nine points on the left solid. Watch the freedoms run out under the pictures.

      The right picture shows the result with its matrix $Q$, for which the polynomial is $(x, y, z, 1)\,Q\,(x, y, z, 1)^T$.
    hints:
      - Spread the points out. Drag the picture to reach the other side.
      - It is tempting to set $K = 1$ and solve for the rest. That fails for a quadric through the origin, where $K = 0$, so Isolab finds the null space of all ten columns.

  dependent:
    title: Nine points that fail
    text: |
      Nine points fix a quadric only if their nine equations are **independent**.

      A plane cuts a quadric in a conic, and a conic has only five freedoms:

      $$ax^2 + bxy + cy^2 + dx + ey + f = 0$$

      So a quadric through five points of a plane section holds the whole section. A further point on it says nothing new.

      **Your task.** Place nine different points that do *not* fix one quadric. A click near the blue ring lands exactly on it.

      Watch the count of independent equations as you click. This is why a flat or thin part of a mesh cannot get its base from nine points alone.
    hints:
      - Put points on the ring until the count of equations stops growing.
      - Six on the ring and three elsewhere give only eight equations.

  base:
    title: The base of a rough part
    text: |
      A real part is only roughly a quadric. This one is an ellipsoid with a bump on top. We want the ellipsoid, the **base**, and will add the bump later.

      The nine points are placed for you, and one is the highest point of the solid. The quadric passes through each point exactly, so one bad point bends all of it.

      **Your task.** Drag the points so that the quadric is the base ellipsoid.

      Try also crowding the points round the bump: you may get a hyperboloid, which runs off to infinity. So the compressor takes nine points only as a first guess, and then makes the sum of squares least over all points:

      $$\sum_i \left(\frac{F(p_i)}{|\nabla F(p_i)|}\right)^2 \to \min$$
    hints:
      - Point 5 sits on the bump. Drag it well down the side.

  bump:
    title: A perturbation
    text: |
      A **perturbation** changes the base $F$ only where a second quadric $Q$ is positive:

      $$f = F + k\,\max(Q, 0)^3$$

      Here $Q$ is positive in a ball of radius $r$ about $(a, b, c)$:

      $$Q = 1 - \frac{|p - (a, b, c)|^2}{r^2}$$

      At the ball's edge the cube is zero, and so are its first two derivatives. The bump therefore joins the base with no crease.

      **Your task.** Set $r$ and $k$ so that your solid matches the target. The colours show where it is off.
    hints:
      - The strength $k$ sets the height of the bump, and the radius $r$ its width.
      - Match the height first. Then widen the ball until the ring of colour round the bump fades, and set the height again.

  dent:
    title: Place a dent
    text: |
      The solid is where $f \ge 0$. So a negative $k$ takes material away:

      $$f = F - |k|\,\max(Q, 0)^3$$

      **Your task.** Match the target's dent. This time the ball's centre is yours to find too.

      Notice that $f$ is linear in $k$, but not in the centre or the radius. That is why the compressor takes its balls from the cells of an octree: then only the $k$ of each is unknown, and hundreds of them can be solved for at once.
    hints:
      - Make $k$ negative, then move your dent onto the coloured patch with $a$ and $c$.
      - The centre lies almost on the surface, so $b$ is about right as it is. The ball is a little larger than it is at first.

  octant:
    title: Into an octant
    text: |
      An **octree** cuts the cube $[-1, 1]^3$ into eight octants, and those again. Each octant is enlarged to be the cube $[-1, 1]^3$ itself, so one routine serves every level.

      For the octant with the signs $(i, j, k)$, each $\pm 1$, substitute

      $$x = \frac{x' + i}{2},\; y = \frac{y' + j}{2},\; z = \frac{z' + k}{2}$$

      For example, $Ax^2 + Gx$ becomes

      $$\frac{A}{4}x'^2 + \frac{G + iA}{2}x' + \dots$$

      **Your task.** Work out the new coefficients of the quadric that is given under the pictures. When they are right, your surface covers the blue one. $K'$ is filled in for you.
    hints:
      - Each coefficient of the second degree is divided by 4.
      - With no mixed terms, $H' = (H + jB)/2$. Mind that $j = -1$.

  normal:
    title: The constant and the normal
    text: |
      A mixed term such as $Dxy$ feeds two coefficients of the first degree. In full,

      $$G' = \frac{G + iA}{2} + \frac{jD + kE}{4}$$

      and likewise $H'$ and $I'$. The constant comes in two moves, with no squaring:

      $$K_1 = K + \frac{iG + jH + kI}{4}$$

      $$K' = K_1 + \frac{iG' + jH' + kI'}{2}$$

      These four numbers say the most about a cell. $K'$ is the value at its centre, and $(G', H', I')$ is the gradient there, which lies along the normal.

      **Your task.** Work out $G'$, $H'$, $I'$ and $K'$. The rest is filled in for you.
    hints:
      - "$H' = (H + jB)/2 + (iD + kF)/4$, and $I' = (I + kC)/2 + (iE + jF)/4$."
      - To check $K'$, put the octant's centre $(1/2, -1/2, 1/2)$ into the given quadric.

  budget:
    title: Size against error
    text: |
      Now let the compressor work. It adds perturbations until the result is within your **tolerance** of the mesh, both ways. A looser tolerance needs fewer functions, and gives a higher ratio:

      $$\mathrm{ratio} = \frac{12\,V + 12\,T}{\mathrm{bytes}}$$

      for a mesh of $V$ vertices and $T$ triangles.

      **Your task.** Find a tolerance at which the duck reaches the ratio in the checklist, and its measured deviation stays within the budget.

      Look at what goes first as the tolerance grows: the beak and the edges of the wings.
    hints:
      - The tolerance is a promise, and the measured deviation is always somewhat less. So the tolerance may be above the budget.
      - Try between 2.4 and 2.8.
