# What students read. A translation is a copy named texts.ru.yaml (or another language's code).
title: "Conics by ruler and compass"
task: |
  Five points or tangents fix a conic. Find its tangents, centre, axes, asymptotes, vertices and foci with lines and circles alone.

steps:
  tools:
    title: The tools
    text: |
      The five given points fix the pale conic. The curve is only a guide: no tool can cut it, so every point of it has to be **constructed**. Its centre O is given.

      A conic is symmetric about its centre:

      $$\overrightarrow{OP} = -\overrightarrow{OA}$$

      **Your task.** Construct the point opposite A.

      1. With **Line**, click A and O.
      2. With **Circle**, click O, then A.
      3. With **Intersection**, click where they cross again.

      Then take **Move** and drag A. What is constructed follows; what is placed by eye stays behind and does not count. The checklist makes the same test.
    hints:
      - A crossing lights up orange when the pointer is on it. Ctrl+Z takes a move back.

  pascal:
    title: A sixth point, by Pascal
    text: |
      **Pascal's theorem.** If a hexagon is inscribed in a conic, its three pairs of opposite sides meet on one line. The hexagon may cross itself.

      For ABCDET, with T still unknown, these three are in line:

      $$AB \cap DE,\;\; CD \cap TA,\;\; BC \cap ET$$

      **Your task.** Construct a new point T of the conic.

      1. Draw any line through A: click A, then the empty paper. It will be the side TA.
      2. Mark where AB meets DE, and where CD meets your line. Join the two: the **Pascal line**.
      3. BC meets the Pascal line in a point of the side ET.
    hints:
      - Join E to the point where BC meets the Pascal line. T is where that line meets your first one.
      - If a crossing is off the screen, drag the free point of your first line with Move, or zoom out.

  tangent:
    title: A tangent
    text: |
      Let two corners of Pascal's hexagon run together at A. The side between them becomes the **tangent** $a$, and the theorem still holds for AABCDE. These three are in line:

      $$AB \cap DE,\;\; BC \cap EA,\;\; CD \cap a$$

      **Your task.** Construct the tangent at A.

      The first two points give the Pascal line, and it shows where the tangent meets CD.
    hints:
      - Draw AB, DE, BC and EA, and join their two crossings.
      - Draw CD. Join A to the point where CD meets the Pascal line.

  brianchon:
    title: A contact, by Brianchon
    text: |
      Exchange points and lines in Pascal's theorem, and you have **Brianchon's**: if a hexagon is drawn round a conic, its three diagonals pass through one point.

      The five tangents make a pentagon. Count the contact K of $p$ as a sixth corner. Its diagonal goes to the opposite corner:

      $$K \;\leftrightarrow\; r \cap s$$

      **Your task.** Construct the point where $p$ touches the conic.

      The other two diagonals start at the two corners on $p$. Draw them first.
    hints:
      - Join the corner of p and q to that of s and t. Join the corner of t and p to that of q and r.
      - The line from the corner of r and s through the crossing of those diagonals meets p in K.

  centre:
    title: The centre
    text: |
      The midpoints of parallel chords lie on one line, a **diameter**. The tangents at the ends of such a chord meet on that diameter too.

      So the diameter of the chord AB joins

      $$a \cap b \quad\text{and}\quad \tfrac12 (A + B)$$

      You can construct tangents now, so those at A, B and C are given.

      **Your task.** Construct the centre, where all diameters meet.
    hints:
      - Take Midpoint and click A and B. Join the midpoint to the crossing of a and b.
      - Do the same for B and C, and mark where the two diameters cross.

  axes:
    title: The axes
    text: |
      The diameter OA is **conjugate** to the diameter parallel to the tangent at A. The axes are the conjugate pair that is perpendicular.

      Draw any circle through O. Each conjugate pair cuts it in two more points, and all the chords between such points pass through **one point** U. The chord through U and the circle's centre is seen from O at

      $$90^\circ$$

      **Your task.** Construct both axes.

      1. Draw the two conjugate pairs, from A and from B.
      2. With **Circle**, click the empty paper, then O.
      3. Draw the chord of each pair, and find U.
    hints:
      - The pairs are OA with the parallel to a through O, and OB with the parallel to b through O.
      - Join U to the circle's centre. Join O to both points where this line cuts the circle.
    say:
      both: Both axes

  asymptotes:
    title: The asymptotes
    text: |
      This conic is a hyperbola. An **asymptote** is a diameter that is conjugate to itself, so its chord on the circle has shrunk to a point:

      $$\text{chord} \;\to\; \text{tangent}$$

      **Your task.** Construct both asymptotes.

      1. Find U as in the last step. This time it is outside the circle.
      2. Find where the two tangents from U touch the circle.
      3. Join O to those points.
    hints:
      - Draw OA, OB, and the parallels to a and b through O; then a circle through O, and the chord of each pair.
      - A tangent is perpendicular to its radius. So the two points lie on the circle whose diameter runs from U to the first circle's centre.
    say:
      both: Both asymptotes

  vertices:
    title: The vertices
    text: |
      Stretch the ellipse across the axis $u$ until it is a circle. This **affinity** keeps the vertices on $u$, and the point T where the tangent $a$ cuts $u$.

      A slides along its perpendicular to $u$, to a point A′ of the circle. There the tangent meets the radius at a right angle:

      $$\angle OA'T = 90^\circ$$

      **Your task.** Construct all four vertices.

      Find A′ and draw the circle about O through it. Then do the same for the axis $v$.
    hints:
      - A′ lies on the circle with diameter OT. Its centre is the midpoint of O and T.
      - Cut that circle with the perpendicular to u through A. Either crossing serves as A′.
    say:
      all: The four vertices

  foci:
    title: The foci
    text: |
      The semi-axes are $a = OV$ and $b = OM$. The foci lie on the major axis $u$, at the distance $c$ from the centre:

      $$c^2 = a^2 - b^2$$

      **Your task.** Construct both foci.

      You need a right triangle with hypotenuse $a$ and one leg $b$. The compass carries no distances, so keep it at O.
    hints:
      - Draw the circle about O through V, and the parallel to u through M.
      - The parallel cuts the circle at the height b. Drop perpendiculars from both crossings to u.
    say:
      both: Both foci

  parabola:
    title: A parabola by its tangents
    text: |
      The fifth tangent here is the **line at infinity**, drawn as a frame round the board. A conic that touches it is a parabola. Its axis $u$ is given, and the contact K of $p$.

      If $p$ cuts the axis in T, then for the focus F

      $$FK = FT$$

      The mirror image of the focus in any tangent lies on the **directrix**, which is perpendicular to the axis.

      **Your task.** Construct the focus and the directrix.
    hints:
      - The perpendicular to p through the midpoint of K and T cuts the axis in F.
      - The circle about that midpoint through F cuts the same perpendicular in the mirror image.
    say:
      focus: The focus

  desargues:
    title: Four points and a tangent
    text: |
      Two conics pass through A, B, C and D and touch $p$.

      **Desargues' theorem.** The conics through four points cut a line in pairs of one involution. Pairs of lines are such conics, which gives two pairs on $p$:

      $$(AB,\, CD) \quad\text{and}\quad (AC,\, BD)$$

      A conic that touches $p$ cuts it in a **double point**.

      **Your task.** Construct both contacts.

      1. Mark the two pairs on $p$.
      2. Join all four to any point T off $p$, and draw any circle through T.
      3. Find the two double lines through T just as you found the asymptotes, with T for O.
    hints:
      - Each pair of lines cuts the circle in a chord. Mark where the two chords meet, outside the circle.
      - Find where the tangents from that point touch the circle. Join T to both, and mark where these lines cut p.
    say:
      both: Both points where p can touch
