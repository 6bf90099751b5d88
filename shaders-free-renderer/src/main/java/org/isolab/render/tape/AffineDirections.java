package org.isolab.render.tape;

/**
 * Encloses unit vectors. The three components of one are separate instructions, but share nearly all their work, so the
 * last vector is kept. A change of length alone costs no error, which keeps the normal of a flat face exact.
 */
final class AffineDirections {
    private final Affine[] unit;
    private final Operand[] source = {Operand.NONE, Operand.NONE, Operand.NONE};
    private boolean known;

    AffineDirections(Lanes lanes) {
        unit = new Affine[] {new Affine(lanes), new Affine(lanes), new Affine(lanes)};
    }

    void forget() {
        known = false;
    }

    void enclose(Instruction instruction, Affine a, Affine b, Affine c, Affine out, int n) {
        int axis = knownAxis(instruction);
        if (axis < 0) {
            source[0] = instruction.a();
            source[1] = instruction.b();
            source[2] = instruction.c();
            known = true;
            axis = 0;
            encloseAll(a, b, c, n);
        }
        System.arraycopy(unit[axis].c, 0, out.c, 0, n);
        System.arraycopy(unit[axis].d, 0, out.d, 0, n);
        System.arraycopy(unit[axis].e, 0, out.e, 0, n);
    }

    private int knownAxis(Instruction instruction) {
        for (int axis = 0; axis < 3 && known; axis++) {
            if (source[axis].equals(instruction.a())
                    && source[(axis + 1) % 3].equals(instruction.b())
                    && source[(axis + 2) % 3].equals(instruction.c())) {
                return axis;
            }
        }
        return -1;
    }

    /** With the change split into p along the centre and w across it, the unit vector leans by {@code w/(1 + p)}. */
    private void encloseAll(Affine a, Affine b, Affine c, int n) {
        Affine x = unit[0];
        Affine y = unit[1];
        Affine z = unit[2];
        for (int i = 0; i < n; i++) {
            double inverse = 1 / Math.sqrt(a.c[i] * a.c[i] + b.c[i] * b.c[i] + c.c[i] * c.c[i]);
            double nx = a.c[i] * inverse;
            double ny = b.c[i] * inverse;
            double nz = c.c[i] * inverse;
            double along = nx * a.d[i] + ny * b.d[i] + nz * c.d[i];
            double wx = (a.d[i] - along * nx) * inverse;
            double wy = (b.d[i] - along * ny) * inverse;
            double wz = (c.d[i] - along * nz) * inverse;
            double sineX = Math.sqrt(ny * ny + nz * nz);
            double sineY = Math.sqrt(nz * nz + nx * nx);
            double sineZ = Math.sqrt(nx * nx + ny * ny);
            double stray = (sineX * a.e[i] + sineY * b.e[i] + sineZ * c.e[i]) * inverse;
            double p =
                    (Math.abs(along) + Math.abs(nx) * a.e[i] + Math.abs(ny) * b.e[i] + Math.abs(nz) * c.e[i]) * inverse;
            double lean = (Math.sqrt(wx * wx + wy * wy + wz * wz) + stray) / (1 - p);
            if (inverse > 0 && p < 0.9 && lean < 0.8) {
                double drop = 0.25 * lean * lean;
                double sideways = stray + lean * (p + 2 * drop);
                x.set(i, nx * (1 - drop), wx, sineX * sideways + Math.abs(nx) * drop);
                y.set(i, ny * (1 - drop), wy, sineY * sideways + Math.abs(ny) * drop);
                z.set(i, nz * (1 - drop), wz, sineZ * sideways + Math.abs(nz) * drop);
            } else {
                byRanges(a, b, c, x, i);
                byRanges(b, c, a, y, i);
                byRanges(c, a, b, z, i);
            }
        }
    }

    private static void byRanges(Affine a, Affine b, Affine c, Affine out, int lane) {
        out.set(lane, Direction.INSTANCE.range(a.range(lane), b.range(lane), c.range(lane)));
    }
}
