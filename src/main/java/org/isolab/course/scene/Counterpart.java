package org.isolab.course.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isolab.course.Reason;
import org.isolab.language.Program;
import org.isolab.language.Show;
import org.isolab.language.Span;
import org.isolab.render.scene.Ground;
import org.isolab.render.scene.Vec3;

/**
 * One of the target's solids or grounds, and the student's that stands in its place, whatever the order of the text.
 *
 * @param name what the student calls it
 * @param skin points of the target's surface
 */
record Counterpart(String name, Show yours, Show wanted, List<Vec3> skin) {
    private static final int SKIN_POINTS = 600;

    /** Judges each counterpart; a solid or ground of the target that has none is a fault too. */
    static List<Reason> faults(Pair pair, Function<Counterpart, List<Reason>> judge) {
        Program program = pair.yours().program();
        List<Show> wanted = pair.target().program().shows();
        List<Vec3> skin = pair.targetSurvey().underSkin;
        int[] owners = pair.target().owners(skin, pair.free());
        List<Reason> faults = new ArrayList<>();
        for (int solid = 0; solid < wanted.size(); solid++) {
            int index = solid;
            List<Vec3> own = Points.thinned(
                    IntStream.range(0, owners.length)
                            .filter(i -> owners[i] == index)
                            .mapToObj(skin::get)
                            .toList(),
                    SKIN_POINTS);
            List<Show> holders = holders(pair, own);
            if (holders.isEmpty() && !own.isEmpty()) {
                faults.add(Words.note("solid.absent", Words.point(Points.mean(own), pair.size())));
            }
            for (Show holder : holders) {
                faults.addAll(judge.apply(
                        new Counterpart(Words.name(holder, program.text()), holder, wanted.get(solid), own)));
            }
        }
        faults.addAll(groundFaults(pair, judge));
        return faults.stream().distinct().toList();
    }

    /** The student's solids that each hold a fair share of the points, or the one that holds most. */
    private static List<Show> holders(Pair pair, List<Vec3> skin) {
        Vec3 middle = Points.mean(skin);
        // A shape that is a shade too small holds none of the skin itself.
        List<Vec3> points = Stream.concat(
                        skin.stream(),
                        skin.stream().map(point -> point.times(0.97).plus(middle.times(0.03))))
                .toList();
        List<Show> shows = pair.yours().program().shows();
        int[] votes = new int[shows.size()];
        Arrays.stream(pair.yours().owners(points, pair.budget()))
                .filter(owner -> owner >= 0)
                .forEach(owner -> votes[owner]++);
        int most = Arrays.stream(votes).max().orElse(0);
        return IntStream.range(0, votes.length)
                .filter(solid -> votes[solid] > 0.3 * most)
                .mapToObj(shows::get)
                .toList();
    }

    /** Only the highest ground can be seen. */
    private static List<Reason> groundFaults(Pair pair, Function<Counterpart, List<Reason>> judge) {
        int wanted = highestGround(pair.target());
        int yours = highestGround(pair.yours());
        if (wanted < 0 || yours < 0) {
            return wanted < 0 ? List.of() : List.of(Words.note("ground.none"));
        }
        double height = pair.target().scene().grounds().get(wanted).z();
        double excess = pair.yours().scene().grounds().get(yours).z() - height;
        Show ground = pair.yours().program().grounds().get(yours);
        if (Math.abs(excess) > SameShape.USUAL_TOLERANCE * pair.size()) {
            return List.of(Words.note(ground.span(), excess > 0 ? "ground.high" : "ground.low"));
        }
        List<Vec3> around = Points.grid(pair.targetSurvey().extent.grown(pair.size()), 24);
        List<Vec3> skin = Points.mapped(
                around.subList(0, 24 * 24), point -> new Vec3(point.x(), point.y(), height - 1e-6 * pair.size()));
        Show wantedGround = pair.target().program().grounds().get(wanted);
        return judge.apply(new Counterpart(Words.get("ground"), ground, wantedGround, skin));
    }

    private static int highestGround(Specimen specimen) {
        List<Ground> grounds = specimen.scene().grounds();
        return IntStream.range(0, grounds.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> grounds.get(i).z()))
                .orElse(-1);
    }

    /** Where the student wrote that argument, or else the statement that lacks it. */
    Span place(String argument) {
        return yours.arguments().getOrDefault(argument, yours.span());
    }
}
