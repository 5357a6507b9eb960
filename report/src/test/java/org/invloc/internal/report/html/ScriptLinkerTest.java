package org.invloc.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptLinkerTest {
    @Test
    void aModuleRunsOnceAndBeforeThoseThatImportIt() {
        Map<String, String> sources = Map.of(
                "main.js", "import { b } from './deep/b.js';\nimport { a } from './a.js';\nb(a, '$1');\n",
                "deep/b.js", "import {\n  a,\n} from '../a.js';\nexport function b() {}\n",
                "a.js", "const hidden = 1;\nexport const a = hidden;\n");

        assertThat(ScriptLinker.link("main.js", sources::get)).isEqualTo("""
                const modules = {};
                modules['a.js'] = (() => {
                const hidden = 1;
                const a = hidden;
                return { a };
                })();
                modules['deep/b.js'] = (() => {
                const {
                  a,
                } = modules['a.js'];
                function b() {}
                return { b };
                })();
                modules['main.js'] = (() => {
                const { b } = modules['deep/b.js'];
                const { a } = modules['a.js'];
                b(a, '$1');
                return {  };
                })();
                """);
    }

    @Test
    void aCycleIsRefused() {
        Map<String, String> sources =
                Map.of("a.js", "import { b } from './b.js';", "b.js", "import { a } from './a.js';");

        assertThatThrownBy(() -> ScriptLinker.link("a.js", sources::get)).hasMessageContaining("a.js imports itself");
    }
}
