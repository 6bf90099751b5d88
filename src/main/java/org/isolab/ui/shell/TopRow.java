package org.isolab.ui.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.isolab.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** The menus of the tab in front, and the row of tabs. The tabs keep to the right, where no menu moves them. */
final class TopRow {
    private static final Texts TEXTS = Texts.of("shell");

    /** What the window itself adds to each tab's menus. */
    record Common(
            Appearance appearance,
            BooleanProperty fullScreen,
            Supplier<Menu> languages,
            Runnable about,
            Runnable quit) {}

    private final Pages pages;
    private final Common common;
    private final MenuBar menuBar = new MenuBar();
    private final Map<Subject.Kind, List<Menu>> menus = new HashMap<>();
    private final List<Action> tabs = new ArrayList<>();

    TopRow(Pages pages, Common common) {
        this.pages = pages;
        this.common = common;
        for (Subject.Kind kind : pages.kinds()) {
            ObservableValue<Boolean> inFront = pages.front()
                    .map(front -> front.filter(page -> page.kind().equals(kind)).isPresent());
            tabs.add(Action.choice(kind.title(), inFront, () -> pages.select(kind))
                    .keys("Shortcut+" + (tabs.size() + 1)));
        }
        menuBar.setUseSystemMenuBar(true);
        pages.front()
                .subscribe(front -> front.ifPresent(page ->
                        menuBar.getMenus().setAll(menus.computeIfAbsent(page.kind(), kind -> menus(page.menus())))));
    }

    Node node() {
        var tabRow = Widgets.styled(new HBox(), "subjects");
        for (Subject.Kind kind : pages.kinds()) {
            ButtonBase tab = tabs.get(tabRow.getChildren().size()).button(kind.icon(), kind.title());
            tab.getStyleClass().remove("tool");
            tabRow.getChildren().add(Widgets.styled(tab, "subject"));
        }
        return Widgets.styled(
                Widgets.yielding(new HBox(
                        Widgets.rigid(menuBar),
                        Widgets.spacer(),
                        tabRow,
                        smallerType().button(TEXTS.get("type.smaller.short")),
                        largerType().button(TEXTS.get("type.larger.short")),
                        darkTheme().button(Feather.MOON))),
                "top-row");
    }

    /** Takes the menus' shortcuts out of force, and the menus off the system's bar. */
    void close() {
        menuBar.getMenus().clear();
    }

    private List<Menu> menus(Subject.Menus given) {
        List<Menu> all = new ArrayList<>();
        all.add(menu(
                "file",
                given.file(),
                Action.of(TEXTS.get("quit"), common.quit()).keys("Shortcut+Q")));
        if (!given.edit().isEmpty()) {
            all.add(menu("edit", given.edit()));
        }
        Menu view = menu(
                "view",
                given.view(),
                largerType(),
                smallerType(),
                Action.of(TEXTS.get("type.usual"), common.appearance()::resetSize)
                        .keys("Shortcut+0"),
                darkTheme(),
                Action.toggle(TEXTS.get("full.screen"), common.fullScreen()).keys(Keys.OF_THIS_SYSTEM.fullScreen()));
        view.getItems().addAll(common.languages().get(), Action.menu(TEXTS.get("tabs"), tabs));
        all.add(view);
        all.addAll(given.own());
        all.add(menu("help", given.help(), Action.of(TEXTS.get("about"), common.about())));
        return all;
    }

    private static Menu menu(String key, List<MenuItem> given, Action... last) {
        var menu = new Menu(TEXTS.get("menu." + key));
        menu.getItems().addAll(given);
        if (!given.isEmpty() && last.length > 0) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        for (Action action : last) {
            menu.getItems().add(action.menuItem());
        }
        return menu;
    }

    private Action largerType() {
        return Action.of(TEXTS.get("type.larger"), common.appearance()::enlarge).keys("Shortcut+Equals");
    }

    private Action smallerType() {
        return Action.of(TEXTS.get("type.smaller"), common.appearance()::reduce).keys("Shortcut+Minus");
    }

    private Action darkTheme() {
        return Action.toggle(TEXTS.get("dark"), common.appearance().dark());
    }
}
