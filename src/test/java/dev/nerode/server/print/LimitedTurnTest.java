package dev.nerode.server.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.server.load.Memo;
import dev.nerode.server.load.Overload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitedTurnTest {
    private final List<String> workedOut = new ArrayList<>();
    private final Memo<String, Integer> lengths = new Memo<>(word -> {
        workedOut.add(word);
        return word.length();
    });

    private List<Integer> request(Memo.Turn pool) {
        LimitedTurn turn = new LimitedTurn(pool, Duration.ZERO);
        return List.of(lengths.get("a", turn), lengths.get("bb", turn), lengths.get("a", turn));
    }

    @Test
    void aRequestThatRunsOutOfTimeLeavesItsWorkToTheNext() {
        assertThatThrownBy(() -> request(SheetLatexTest.AT_ONCE)).isInstanceOf(Overload.class);
        assertThat(request(SheetLatexTest.AT_ONCE)).containsExactly(1, 2, 1);
        assertThat(lengths.get("bb")).isEqualTo(2);
        assertThat(workedOut).containsExactly("a", "bb");
    }
}
