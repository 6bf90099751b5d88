package org.isolab.ui.isosurfaces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isolab.language.Builtin;
import org.isolab.language.Builtins;
import org.isolab.language.Program;
import org.isolab.ui.isosurfaces.ReferenceModel.Entry;
import org.junit.jupiter.api.Test;

class ReferenceModelTest {
    private final ReferenceModel model = new ReferenceModel();

    @Test
    void everyBuiltinIsTheFirstResultForItsName() {
        for (Builtin builtin : Builtins.all()) {
            assertThat(model.search(builtin.name()).get(0).name()).isEqualTo(builtin.name());
        }
    }

    @Test
    void findsByWordsOfTheHelpInAnyCase() {
        assertThat(model.search(" SUBTRACTION  cut ")).extracting(Entry::usage).contains("a \\ b");
        assertThat(model.search("no such words")).isEmpty();
    }

    @Test
    void theExamplesOfTheBasicsShowASolidWithNoNotice() {
        List<Entry> basics = model.search("basics");
        assertThat(basics).isNotEmpty();
        for (Entry entry : basics) {
            assertThat(Program.parse(entry.example()).renderer().notices())
                    .as(entry.usage())
                    .isEmpty();
        }
    }
}
