package dev.nerode.server.marks;

import dev.nerode.format.text.Spreadsheet;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What staff say to everyone whose answer to an item denotes one wrong language, and perhaps the credit for it. */
@Entity
public class MistakeNote extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long itemId;
    public String mistake = "";
    public String remark = "";
    public @Nullable BigDecimal credit;

    public static Optional<MistakeNote> of(long itemId, String mistake) {
        return mistake.isEmpty()
                ? Optional.empty()
                : find("itemId = ?1 and mistake = ?2", itemId, mistake).firstResultOptional();
    }

    static Map<String, MistakeNote> byMistake(long itemId) {
        return MistakeNote.<MistakeNote>list("itemId", itemId).stream()
                .collect(Collectors.toMap(note -> note.mistake, note -> note));
    }

    public String percent() {
        return credit == null ? "" : Spreadsheet.number(credit.movePointRight(2));
    }
}
