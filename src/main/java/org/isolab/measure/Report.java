package org.isolab.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isolab.mesh.MendedMesh;
import org.isolab.text.Texts;

/** A measurement's figures, for people, spreadsheets and scripts. */
public final class Report {
    private static final Texts TEXTS = Texts.of("measure");
    private static final int DIGITS = 7;

    /** The value is a number, or a word of ours. */
    private record Row(String name, Object value, String unit) {}

    private final Measurement found;
    private final Units units;

    public Report(Measurement found) {
        this.found = found;
        units = found.study().units();
    }

    /** One line. An open mesh's volume is null. It holds only numbers and our own words, so nothing needs escaping. */
    public String json() {
        MendedMesh scan = found.scan().mended();
        StringJoiner root =
                object().add(field("triangles", scan.givenTriangles())).add(field("closed", scan.closed()));
        found.solid()
                .ifPresentOrElse(
                        solid -> describe(solid, root)
                                .add(field(
                                        "methods",
                                        object().add(field(
                                                        "cells",
                                                        solid.cells(found.study()
                                                                        .cells())
                                                                .volume()))
                                                .add(field("tetrahedra", solid.volume()))
                                                .add(field("gauss", solid.volumeByFlux())))),
                        () -> root.add(field("volume", "null")).add(field("area", found.area())));
        found.twin().ifPresent(twin -> {
            Plane plane = found.study().mirror().orElseThrow();
            root.add(field(
                    "mirror",
                    describe(twin, object())
                            .add(field("difference", found.difference().orElseThrow()))
                            .add(field(
                                    "normal",
                                    List.of(
                                            plane.normal().x(),
                                            plane.normal().y(),
                                            plane.normal().z())))
                            .add(field("offset", plane.offset()))));
        });
        return root.add(field("units", quoted(units.key()))).toString();
    }

    private static StringJoiner describe(Enclosure solid, StringJoiner object) {
        return object.add(field("volume", solid.volume()))
                .add(field("area", solid.area()))
                .add(field("shape", quoted(solid.shape().key())))
                .add(field("signedVolume", solid.signedVolume()))
                .add(field("holes", solid.holes()));
    }

    private static StringJoiner object() {
        return new StringJoiner(", ", "{", "}");
    }

    private static String field(String name, Object value) {
        return quoted(name) + ": " + value;
    }

    public String text() {
        List<Row> rows = rows();
        int width = rows.stream().mapToInt(row -> row.name().length()).max().orElse(0);
        return rows.stream()
                .map(row -> {
                    Object value = row.value() instanceof Double number ? Figures.rounded(number, DIGITS) : row.value();
                    return (row.name() + " ".repeat(width + 2 - row.name().length()) + value + " " + row.unit()).strip()
                            + "\n";
                })
                .collect(Collectors.joining());
    }

    /** With the mark by which a spreadsheet knows UTF-8. */
    public String csv() {
        return Stream.concat(
                        Stream.of(new Row(TEXTS.get("row.figure"), TEXTS.get("row.value"), TEXTS.get("row.unit"))),
                        rows().stream())
                .map(row -> quoted(row.name()) + "," + (row.value() instanceof String word ? quoted(word) : row.value())
                        + "," + quoted(row.unit()))
                .collect(Collectors.joining("\r\n", "\uFEFF", "\r\n"));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    private List<Row> rows() {
        MendedMesh scan = found.scan().mended();
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(TEXTS.get("row.triangles"), scan.givenTriangles(), ""));
        rows.add(new Row(TEXTS.get("row.mesh"), TEXTS.get(scan.closed() ? "mesh.closed" : "mesh.open"), ""));
        if (found.solid().isEmpty()) {
            rows.add(new Row(TEXTS.get("row.volume"), TEXTS.get("no.volume"), ""));
            rows.add(new Row(TEXTS.get("row.area"), found.area(), units.symbol(2)));
            return rows;
        }
        Enclosure solid = found.solid().get();
        addFigures(rows, solid, "row.");
        int cells = found.study().cells();
        rows.add(new Row(TEXTS.get("row.cells", cells), solid.cells(cells).volume(), units.symbol(3)));
        rows.add(new Row(TEXTS.get("row.tetrahedra"), solid.volume(), units.symbol(3)));
        rows.add(new Row(TEXTS.get("row.gauss"), solid.volumeByFlux(), units.symbol(3)));
        found.twin().ifPresent(twin -> {
            rows.add(new Row(
                    TEXTS.get("row.plane"), found.study().mirror().orElseThrow().equation(), ""));
            addFigures(rows, twin, "row.twin.");
            rows.add(new Row(TEXTS.get("row.difference"), found.difference().orElseThrow(), units.symbol(3)));
        });
        return rows;
    }

    private void addFigures(List<Row> rows, Enclosure solid, String prefix) {
        if (solid.shape() != Enclosure.Shape.SOLID) {
            rows.add(new Row(
                    TEXTS.get(prefix + "shape"),
                    TEXTS.get("shape." + solid.shape().key()),
                    ""));
        }
        rows.add(new Row(TEXTS.get(prefix + "volume"), solid.volume(), units.symbol(3)));
        if (units != Units.UNKNOWN) {
            rows.add(new Row(TEXTS.get(prefix + "volume"), units.millilitres(solid.volume()), TEXTS.get("units.ml")));
        }
        rows.add(new Row(TEXTS.get(prefix + "area"), solid.area(), units.symbol(2)));
    }
}
