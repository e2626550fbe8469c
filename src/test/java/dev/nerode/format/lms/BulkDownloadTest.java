package dev.nerode.format.lms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BulkDownloadTest {

    private static List<String> labels(String... paths) {
        return BulkDownload.senders(List.of(paths)).stream()
                .map(sender -> sender.label() + (sender.guessed() ? "?" : ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ngada_5021_88123_dfa.jff                             | ngada     | 5021  | false | dfa.jff         | false
            ngada_late_5021_88123_q_1_2.jff                      | ngada     | 5021  | true  | q_1_2.jff       | false
            anon_k7Rb2_88123_dfa.jff                             | anon      | k7Rb2 | false | dfa.jff         | false
            anon_k7Rb2_88123_2024_10_dfa.jff                     | anon      | k7Rb2 | false | 2024_10_dfa.jff | false
            anon_k7Rb2_88123_text.html                           | anon      | k7Rb2 | false | text.html       | false
            anon_73914_88123_dfa.jff                             | anon      | 73914 | false | dfa.jff         | false
            LATE_anon_73914_88123_dfa.jff                        | anon      | 73914 | true  | dfa.jff         | false
            LATE_anon_k7Rb2_text.html                            | anon      | k7Rb2 | true  | text.html       | true
            anon_k7Rb2_link.html                                 | anon      | k7Rb2 | false | link.html       | true
            anon_LATE_5021_88123_dfa.jff                         | anon      | 5021  | true  | dfa.jff         | false
            de_la_cruz_5021_88123_my_LATE_1.jff                  | de_la_cruz| 5021  | false | my_LATE_1.jff   | false
            de_la_cruz_LATE_5021_link.html                       | de_la_cruz| 5021  | true  | link.html       | true
            3rdteam_5021_88123_dfa.jff                           | 3rdteam   | 5021  | false | dfa.jff         | false
            2024_5021_88123_dfa.jff                              | 2024      | 5021  | false | dfa.jff         | false
            1_team_5021_text.html                                | 1_team    | 5021  | false | text.html       | true
            team_1_LATE_5021_88123_dfa.jff                       | team_1    | 5021  | true  | dfa.jff         | false
            _5021_88123_dfa.jff                                  | ''        | 5021  | false | dfa.jff         | false
            李明_5021_88123_dfa.jff                               | 李明      | 5021  | false | dfa.jff         | false
            ng_ada5021_question_77_88123_dfa.jff                 | ng_ada    | 5021  | false | dfa.jff         | false
            5021_question_77_88123_2024_dfa.jff                  | ''        | 5021  | false | 2024_dfa.jff    | false
            Ada Ng_21_assignsubmission_file_hw_1_2024_a.jff      | Ada Ng    | 21    | false | hw_1_2024_a.jff | false
            Ada Ng_21_assignsubmission_file/hw_1_2024_a.jff      | Ada Ng    | 21    | false | hw_1_2024_a.jff | false
            Bo 2_7_assignsubmission_onlinetext_onlinetext.html   | Bo 2      | 7     | false | onlinetext.html | true
            """)
    void readsAName(String path, String name, String id, boolean late, String file, boolean typed) {
        assertThat(BulkDownload.senders(List.of("class.zip/" + path)))
                .containsExactly(new Sender(name, id, late, file, typed, false));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hw_1_2_dfa.jff",
                "2024_01_150_dfa.jff",
                "My_HW_1_2024_dfa.jff",
                "anon_notes_dfa.jff",
                "my_cs_101_2024_fall/ada.jff"
            })
    void anOrdinaryNameIsNobodys(String path) {
        assertThat(labels(path)).containsExactly("");
    }

    @Test
    void aStudentsOtherFileSettlesAnAmbiguousName() {
        assertThat(labels("ngada_5021_7000_88124_dfa.jff", "ngada_5021_88123_dfa.jff"))
                .containsOnly("ngada (5021)");
    }

    @Test
    void classmatesIdsTellWhichNumberIsTheStudents() {
        assertThat(labels(
                        "roybo_5020_88120_dfa.jff",
                        "sam_2024_5021_88121_dfa.jff",
                        "sam_2024_5022_text.html",
                        "ngada_50_88123_20240115_dfa.jff",
                        "anon_smith_5024_88124_dfa.jff",
                        "lied_5025_88125_text.html",
                        "wuflo_5026_88126_hw1_question_2_3_dfa.jff"))
                .containsExactly(
                        "roybo (5020)",
                        "sam_2024 (5021)?",
                        "sam_2024 (5022)?",
                        "ngada (50)?",
                        "anon_smith (5024)?",
                        "lied (5025)?",
                        "wuflo (5026)?");
    }

    @Test
    void withoutClassmatesAShortNumberEndsTheName() {
        assertThat(labels("team_1_5021_88123_dfa.jff", "team_1_5022_text.html", "ngada_5023_88124_2024_dfa.jff"))
                .containsExactly("team_1 (5021)?", "team_1 (5022)?", "ngada (5023)?");
    }

    @Test
    void neitherTheInstructorsFolderNorAStudentsArchiveRenamesAnyone() {
        assertThat(labels(
                        "cs_101_2024_fall.zip/ngada_5021_88123_hw.zip/hw_1_2024_a.jff",
                        "cs_101_2024_fall.zip/ngada_5021_88123_hw.zip/roybo_5022_88124_dfa.jff",
                        "cs_101_2024_fall.zip/roybo_5022_88124_dfa.jff",
                        "cs_101_2024_fall.zip/lied_5023_88125_hw/dfa.jff"))
                .containsExactly("ngada (5021)", "ngada (5021)", "roybo (5022)", "lied (5023)");
        assertThat(labels("Ada_1_assignsubmission_file/hw.zip/Bo_2_assignsubmission_file/dfa.jff"))
                .containsExactly("Ada (1)");
    }

    @Test
    void everyFileOfARandomClassGoesToItsStudent() {
        List<String> names = List.of("ngada", "ng_ada", "3po", "42", "team_1", "sam_2024", "anon", "anon_smith", "");
        List<String> files = List.of("a.jff", "1_a.jff", "2024_10_a.jff", "20240115_093000_a.jff", "text.html");
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            List<String> paths = new ArrayList<>(List.of("roybo_5000_880000_a.jff"));
            List<String> expected = new ArrayList<>(List.of("roybo (5000)"));
            for (int id = 5001; id <= 5030; id++) {
                String name = names.get(random.nextInt(names.size()));
                String start = name + (random.nextInt(4) == 0 ? "_LATE_" : "_") + id + "_";
                int uploads = random.nextInt(3);
                for (int i = 0; i < Math.max(1, uploads); i++) {
                    String upload = (880_000 + paths.size()) + "_" + files.get(random.nextInt(files.size()));
                    paths.add(start + (uploads == 0 ? "text.html" : upload));
                    expected.add(name + " (" + id + ")");
                }
            }
            assertThat(BulkDownload.senders(paths)).map(Sender::label).containsExactlyElementsOf(expected);
        }
    }
}
