package org.isolab.compress.gauge;

import java.util.ArrayList;
import java.util.List;
import org.isolab.mesh.Edges;
import org.isolab.mesh.Mesh;
import org.isolab.render.scene.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Finds how far the mesh lies from a model, by branch and bound. Each corner of a triangle has a foot, a true point of
 * the model. The triangle is halved until all of it is proven to be near one of its feet.
 */
final class MissSearch {
    private static final int BATCH = 512;
    /** A triangle with no longer edge has little more to tell, however its feet jump about. */
    private static final double SHORTEST = 0.01;

    private final Survey survey;
    private final Mesh skin;
    private final @Nullable Foot[] feet;

    private record Foot(Vec3 point, Vec3 onModel, double gap) {
        /** Newton's method can end on a far wall, or on none, where a neighbour's foot is nearer. */
        Foot orBy(Foot other) {
            double squared = squared(point, other.onModel);
            return squared < gap * gap ? new Foot(point, other.onModel, Math.sqrt(squared)) : this;
        }
    }

    MissSearch(Survey survey) {
        this.survey = survey;
        skin = survey.target.skin();
        feet = new Foot[skin.vertexCount()];
        Batches.map(0, feet.length, BATCH, survey.checkpoint, (from, to) -> {
            for (int v = from; v < to; v++) {
                feet[v] = survey.target.isOuterVertex(v) ? foot(skin.vertex(v)) : null;
            }
            return to;
        });
        int[] corners = skin.corners();
        for (int side = 0; side < corners.length; side++) {
            Foot own = feet[corners[side]];
            Foot next = feet[corners[Edges.next(side)]];
            feet[corners[side]] = own == null || next == null ? own : own.orBy(next);
        }
    }

    /** 0 for a buried vertex. */
    double fromVertex(int vertex) {
        Foot foot = feet[vertex];
        return foot == null ? 0 : foot.gap;
    }

    /** The farthest point found. */
    Miss farthest(Strictness strictness) {
        int[] corners = skin.corners();
        int worst = 0;
        for (int i = 0; i < corners.length; i++) {
            worst = fromVertex(corners[i]) > fromVertex(corners[worst]) ? i : worst;
        }
        var atVertex =
                new Miss(survey.target.sample(skin.vertex(corners[worst]), worst / 3), fromVertex(corners[worst]));
        // A first look at some of the triangles spares the rest a proof that is finer than they need.
        return farthest(strictness, 1, farthest(strictness, 16, atVertex));
    }

    /** Points beyond a limit, about as far apart as the mesh's samples. */
    List<Miss> beyond(Strictness strictness, double limit) {
        return Batches.map(0, skin.triangleCount(), BATCH / 8, survey.checkpoint, (from, to) -> {
                    var walk = new Walk(strictness, limit, true);
                    for (int t = from; t < to; t++) {
                        walk.start(t);
                    }
                    return walk.misses;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private Miss farthest(Strictness strictness, int stride, Miss known) {
        int batch = Math.min(BATCH, 1 + skin.triangleCount() / 16);
        return Batches.map(0, skin.triangleCount(), batch, survey.checkpoint, (from, to) -> {
                    var walk = new Walk(strictness, known.distance(), false);
                    for (int t = from; t < to; t += stride) {
                        walk.start(t);
                    }
                    return walk.misses;
                })
                .stream()
                .flatMap(List::stream)
                .reduce(known, (one, other) -> other.distance() > one.distance() ? other : one);
    }

    /** A model with no surface is as far as the mesh is large. */
    private Foot foot(Vec3 point) {
        Vec3 nearest = survey.nearest(point);
        return nearest == null
                ? new Foot(
                        point,
                        point.plus(new Vec3(skin.bounds().diagonal(), 0, 0)),
                        skin.bounds().diagonal())
                : new Foot(point, nearest, nearest.minus(point).length());
    }

    private static double squared(Vec3 from, Vec3 to) {
        double x = to.x() - from.x();
        double y = to.y() - from.y();
        double z = to.z() - from.z();
        return x * x + y * y + z * z;
    }

    /**
     * The square of a distance within which every point of the triangle has a foot. Weigh the feet as the point weighs
     * the corners: their mean is within the largest gap, and they are spread no more than the circle round them.
     */
    private static double squaredBound(Foot a, Foot b, Foot c, double gap) {
        double ab = squared(a.onModel, b.onModel);
        double bc = squared(b.onModel, c.onModel);
        double ca = squared(c.onModel, a.onModel);
        double longest = Math.max(ab, Math.max(bc, ca));
        boolean obtuse = 2 * longest >= ab + bc + ca;
        double circle = obtuse ? longest / 4 : ab * bc * ca / (4 * ab * bc - (ab + bc - ca) * (ab + bc - ca));
        return gap * gap + circle;
    }

    /** The same by one foot, for where the feet lie on different walls. */
    private static double squaredBound(Foot a, Foot b, Foot c, Foot by) {
        return Math.max(
                squared(a.point, by.onModel), Math.max(squared(b.point, by.onModel), squared(c.point, by.onModel)));
    }

    /** A listing walk keeps its limit and notes what is beyond it; any other raises it to what it finds, and notes the last. */
    private final class Walk {
        final List<Miss> misses = new ArrayList<>();

        private double found;
        private final Strictness strictness;
        private final boolean listing;
        private int triangle;
        private int steps;

        Walk(Strictness strictness, double known, boolean listing) {
            this.strictness = strictness;
            this.listing = listing;
            found = known;
        }

        void start(int next) {
            triangle = next;
            Foot a = feet[skin.corners()[3 * next]];
            Foot b = feet[skin.corners()[3 * next + 1]];
            Foot c = feet[skin.corners()[3 * next + 2]];
            if (a != null && b != null && c != null) {
                visit(a, b, c);
            }
        }

        private void visit(Foot a, Foot b, Foot c) {
            Foot worst = a.gap >= b.gap && a.gap >= c.gap ? a : b.gap >= c.gap ? b : c;
            if (!listing && worst.gap > found) {
                found = worst.gap;
                misses.clear();
                misses.add(new Miss(survey.target.sample(worst.point, triangle), found));
            }
            double enough = strictness.enough(worst.gap, found);
            if (worst.gap <= found && squaredBound(a, b, c, worst.gap) <= enough * enough) {
                return;
            }
            double ab = squared(a.point, b.point);
            double bc = squared(b.point, c.point);
            double ca = squared(c.point, a.point);
            double longest = Math.sqrt(Math.max(ab, Math.max(bc, ca)));
            if (worst.gap > found) {
                if (longest < 2 * survey.target.spacing()) {
                    misses.add(new Miss(survey.target.sample(worst.point, triangle), worst.gap));
                    return;
                }
            } else if (longest < SHORTEST || squaredBound(a, b, c, worst) <= enough * enough) {
                return;
            }
            if (ab >= bc && ab >= ca) {
                halve(a, b, c);
            } else if (bc >= ca) {
                halve(b, c, a);
            } else {
                halve(c, a, b);
            }
        }

        private void halve(Foot start, Foot end, Foot apex) {
            if (++steps % BATCH == 0) {
                survey.checkpoint.run();
            }
            Foot middle = foot(start.point.plus(end.point).times(0.5))
                    .orBy(start)
                    .orBy(end)
                    .orBy(apex);
            visit(start, middle, apex);
            visit(middle, end, apex);
        }
    }
}
