package dev.nerode.server.submission;

import dev.nerode.server.marks.Submission;
import java.util.List;

/** What staff have said about one of a member's answers: a note on its mistake, or the reason for its review. */
public record StaffComment(Long submissionId, String remark) {
    /** Those on a member's answers to an item, newest answer first. */
    static List<StaffComment> on(long memberId, long itemId) {
        return Submission.getEntityManager()
                .createQuery(
                        "select s.id, coalesce(n.remark, s.reviewNote) from Submission s"
                                + " left join MistakeNote n on n.itemId = s.itemId and n.mistake = s.mistake"
                                + " where s.memberId = ?1 and s.itemId = ?2 and (n.id is not null or s.reviewNote <> '')"
                                + " order by s.receivedAt desc, s.id desc",
                        StaffComment.class)
                .setParameter(1, memberId)
                .setParameter(2, itemId)
                .getResultList();
    }
}
