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
