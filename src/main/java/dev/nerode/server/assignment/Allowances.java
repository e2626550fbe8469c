package dev.nerode.server.assignment;

import org.jspecify.annotations.Nullable;

/** All that sets one student's terms on an assignment apart from the class's. {@link Terms} puts them together. */
public record Allowances(
        @Nullable SectionDates sectionDates,
        @Nullable Accommodation accommodation,
        @Nullable Extension extension) {
    public static final Allowances NONE = new Allowances(null, null, null);

    /** Joins the three, as {@code d}, {@code x} and {@code e}, to a query that has an assignment {@code a}. */
    public static String joinedFor(String memberId) {
        return """
                 left join SectionStudent p on p.memberId = MEMBER
                left join SectionDates d on d.assignmentId = a.id and d.sectionId = p.sectionId
                left join Accommodation x on x.memberId = MEMBER
                left join Extension e on e.assignmentId = a.id and e.memberId = MEMBER
                """.replace("MEMBER", memberId);
    }

    public static Allowances of(long assignmentId, long memberId) {
        return Assignment.getEntityManager()
                .createQuery("select d, x, e from Assignment a" + joinedFor("?2") + "where a.id = ?1", Allowances.class)
                .setParameter(1, assignmentId)
                .setParameter(2, memberId)
                .getResultList()
                .stream()
                .findFirst()
                .orElse(NONE);
    }

    /** Those of a student who has nothing but their section's dates. */
    public static Allowances of(SectionDates dates) {
        return new Allowances(dates, null, null);
    }

    public Allowances with(@Nullable Extension another) {
        return new Allowances(sectionDates, accommodation, another);
    }
}
