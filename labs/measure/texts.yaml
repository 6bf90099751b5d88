# What students read. A translation is a copy named texts.ru.yaml (or another language's code).
title: "Volume and area"
task: |
  Three ways to find a volume, and then a surgeon's question: by how much is one cheek fuller than the other?

steps:
  tetrahedra:
    title: Volume from triangles
    text: |
      A mesh is only a skin, yet it fixes a volume. Join each triangle $a, b, c$ to the origin. That tetrahedron counts with a plus if the triangle faces away from the origin, and with a minus if it faces it:

      $$V = \frac{1}{6} \sum a \cdot (b \times c)$$

      This solid has one corner at the origin, so three of its four triangles add nothing. The fourth has the corners $a = (<<a>>, 0, 0)$, $b = (1, 5, 0)$ and $c = (2, 1, <<c>>)$.

      **Your task.** Work out $a \cdot (b \times c)$ and type it under the picture. Compare it with the volume shown there.
    hints:
      - The product is the determinant whose rows are $a$, $b$ and $c$.
      - This determinant is triangular, so it is the product of its diagonal.
    say:
      question: a · (b × c) =

  cells:
    title: Filling with cells
    text: |
      The oldest way is to fill the solid with cubes of side $s$, and count the $n$ of them whose centres are inside:

      $$V \approx n s^3$$

      The other two methods are exact for a mesh. Gauss-Ostrogradsky sums the flux of the field $(x, 0, 0)$ through the triangles, and always agrees with the tetrahedra.

      Choose **Cells** on the picture and move the slider under it. The error falls, but not steadily.

      **Your task.** Bring the cells within 0.25% of the ball's volume with at most 40 of them a side.
    hints:
      - The dips of the plot show where cells that stick out happen to make up for the gaps.
      - The buttons at the slider's ends move it one cell at a time. Try from 30 upwards.

  cap:
    title: A region and its cap
    text: |
      Part of a surface holds no volume until it is closed. You set points, a spline joins them, its prism cuts the patch out, and a **cap** closes it.

      On a ball the result is known. A piece of height $h$ from a ball of radius $R$ holds

      $$V = \frac{\pi h^2 (3R - h)}{3}$$

      **Your task.** Click six points or more along the yellow ring, and choose **Cap** to see the solid. Then work out $V$ for $R = 40$ and $h = <<h>>$, and type it under the picture.
    hints:
      - Drag the ball to face the ring, and scroll to come closer. Drag a point to move it.
      - The formula's value will differ a little from your region's, because no hand is exact. Type the formula's.
    say:
      question: V by the formula, mm³

  dent:
    title: Bump or dent
    text: |
      Triangles face out of the body. Over a bump the patch lies above its cap, and the sum of tetrahedra is positive. In a dent it lies below, and the sum is negative:

      $$V = V_{\text{over}} - V_{\text{under}}$$

      This plate has one of each. From straight above they look much alike.

      **Your task.** Find the dent and mark all of it.
    hints:
      - Turn the plate and look along it.
      - Keep the curve on the flat part. Flat ground adds area, but no volume.

  close:
    title: Closing an open scan
    text: |
      A scanner sees one side, and leaves holes even there. For such an **open** mesh the sum of tetrahedra changes when the origin moves, so it is no volume at all.

      Each opening must be capped first. Where its rim is not flat, the cap lies as a stretched film would. Its height $u$ obeys Laplace's equation:

      $$u_{xx} + u_{yy} = 0$$

      **Your task.** Switch **Close Holes** on, and turn the face round to see its caps. Type the volume under the picture.
    hints:
      - The switch is in the row above the picture.
    say:
      question: Volume, mm³

  cheek:
    title: Marking a cheek
    text: |
      One cheek of this face is swollen. To plan its treatment, a surgeon would outline it and ask what it holds.

      A point that you add joins the curve where it is nearest, so you can start roughly and then refine.

      **Your task.** Mark the cheek along the yellow line with eight points or more.
    hints:
      - Turn the face so that you look straight at the cheek, and scroll to come closer.
      - Where the blue curve leaves the yellow line, add a point on the line.

  mirror:
    title: Left against right
    text: |
      Even a healthy cheek rises over its cap, so the region's volume is not the swelling's. The other cheek tells what is normal. Each point $p$ is mirrored in the plane $n \cdot p = d$:

      $$p' = p - 2 (n \cdot p - d) n$$

      The violet line shows where the mirror meets the face. It is misplaced, and that spoils the comparison.

      **Your task.** Move the mirror onto the midline. Type by how much the swollen cheek exceeds the other, and choose **Asymmetry** to see where.
    hints:
      - The violet line should run down the middle of the nose. Use the slider, or **Find the Midline**.
      - The difference stands in the last column of the figures.
    say:
      question: Swelling, mm³
