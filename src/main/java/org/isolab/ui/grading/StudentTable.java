package org.isolab.ui.grading;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.isolab.grading.Grade;
import org.isolab.grading.Points;
import org.isolab.text.Texts;
import org.isolab.ui.shell.Action;
import org.isolab.ui.shell.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The class as a table that can be sorted and searched. */
final class StudentTable {
    private static final Texts TEXTS = Texts.of("grading-tab");
    private static final int PICTURE_HEIGHT = 48;

    private final GradingModel model;
    private final TableView<Row> table = new TableView<>();
    private final TextField search = new TextField();
    private final VBox pane;
    private String lastChosen = "";

    StudentTable(GradingModel model) {
        this.model = model;
        search.setPromptText(TEXTS.get("search"));
        search.setId("search");
        var found = new FilteredList<>(model.rows());
        search.textProperty()
                .subscribe(text -> found.setPredicate(row -> matches(row.grade().get(), text)));
        var sorted = new SortedList<>(found);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        addColumns();
        table.setId("students");
        table.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, Styles.DENSE);
        var nobody = Widgets.styled(new Label(TEXTS.get("nobody")), "muted");
        nobody.visibleProperty().bind(search.textProperty().isNotEmpty());
        table.setPlaceholder(nobody);
        table.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                chosen().getValue().ifPresent(row -> model.review(row.result()));
            }
        });
        keepChoice(sorted);
        VBox.setVgrow(table, Priority.ALWAYS);
        HBox.setHgrow(search, Priority.ALWAYS);
        pane = new VBox(Widgets.styled(new HBox(search), "search-row"), table);
    }

    Region node() {
        return pane;
    }

    ObservableValue<Optional<Row>> chosen() {
        return table.getSelectionModel()
                .selectedItemProperty()
                .map(Optional::of)
                .orElse(Optional.empty());
    }

    /** Goes to a neighbouring row, wherever the keyboard's focus is. */
    void step(int rows) {
        int index = table.getSelectionModel().getSelectedIndex() + rows;
        if (index >= 0 && index < table.getItems().size()) {
            table.getSelectionModel().select(index);
            table.scrollTo(Math.max(0, index - 3));
        }
    }

    /** After a regrading the same student is chosen again, and in a new class the first. */
    private void keepChoice(SortedList<Row> sorted) {
        table.getSelectionModel().selectedItemProperty().addListener((property, old, row) -> {
            lastChosen = row == null ? lastChosen : row.key();
        });
        Runnable restore = () -> {
            if (table.getSelectionModel().getSelectedItem() == null) {
                sorted.stream()
                        .filter(row -> row.key().equals(lastChosen))
                        .findFirst()
                        .or(() -> sorted.stream()
                                .filter(row -> !model.busy().get())
                                .findFirst())
                        .ifPresent(table.getSelectionModel()::select);
            }
        };
        sorted.addListener((ListChangeListener<Row>) change -> Platform.runLater(restore));
        model.busy().subscribe(restore);
    }

    private void addColumns() {
        Collator alphabet = Collator.getInstance();
        TableColumn<Row, Grade> name = column("student", 260, this::name, Comparator.comparing(Grade::name, alphabet));
        List<TableColumn<Row, Grade>> columns = List.of(
                column("picture", 84, StudentTable::picture, null),
                name,
                column("score", 92, StudentTable::score, Comparator.comparingDouble(Grade::score)),
                column("status", 128, StudentTable::status, Comparator.comparing(Grade::status)),
                column("open", 122, this::opener, null));
        for (TableColumn<Row, Grade> column : columns) {
            if (!column.equals(name)) {
                // In the size of the type, which the user can change.
                column.minWidthProperty().bind(typeScale().map(scale -> scale * column.getPrefWidth()));
                column.maxWidthProperty().bind(column.minWidthProperty());
            }
        }
        table.getColumns().setAll(columns);
        table.getSortOrder().add(name);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }

    private ObservableValue<Double> typeScale() {
        return search.fontProperty().map(font -> Math.max(1, font.getSize() / 14));
    }

    private static TableColumn<Row, Grade> column(
            String key, double width, Function<Grade, Node> content, @Nullable Comparator<Grade> order) {
        var column = new TableColumn<Row, Grade>(TEXTS.get("column." + key));
        column.setId("column-" + key);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setSortable(order != null);
        if (order != null) {
            column.setComparator(order);
        }
        column.setCellValueFactory(cell -> cell.getValue().grade());
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Grade grade, boolean empty) {
                super.updateItem(grade, empty);
                setGraphic(grade == null || empty ? null : content.apply(grade));
            }
        });
        return column;
    }

    private static Node picture(Grade grade) {
        var view = new ImageView(Row.picture(grade.result(), 2 * PICTURE_HEIGHT));
        view.setFitHeight(PICTURE_HEIGHT);
        view.setFitWidth(PICTURE_HEIGHT * 4.0 / 3);
        view.setPreserveRatio(true);
        return view;
    }

    private Node name(Grade grade) {
        var lines = Widgets.styled(new VBox(new Label(grade.name())), "who");
        String remark = Stream.concat(Stream.of(grade.cause()), grade.notes().stream())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(grade.comment());
        if (!remark.isEmpty()) {
            String kind = grade.notes().contains(remark) ? "warning-words" : "muted";
            lines.getChildren().add(Widgets.styled(new Label(remark.replace('\n', ' ')), kind, "small"));
        }
        return lines;
    }

    private static Node score(Grade grade) {
        var score = Widgets.styled(new Label(Points.text(grade.score())), "strong", "row-score");
        if (!grade.adjustment().points().isEmpty()) {
            score.setGraphic(new FontIcon(Feather.EDIT_2));
        }
        return score;
    }

    private static Node status(Grade grade) {
        return Widgets.styled(new Label(grade.statusInWords()), "status-" + grade.status());
    }

    private Node opener(Grade grade) {
        var button = Action.of(TEXTS.get("open.work"), () -> model.review(grade.result()))
                .button(Feather.EYE, TEXTS.get("open.short"));
        button.setVisible(model.hasWork(grade.result()));
        return Widgets.styled(button, "open-work");
    }

    private static boolean matches(Grade grade, String wanted) {
        return String.join("\n", grade.name(), grade.statusInWords(), grade.comment(), String.join("\n", grade.notes()))
                .toLowerCase(Locale.ROOT)
                .contains(wanted.strip().toLowerCase(Locale.ROOT));
    }
}
