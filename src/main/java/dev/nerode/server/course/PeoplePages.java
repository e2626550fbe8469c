package dev.nerode.server.course;

import dev.nerode.format.lms.Person;
import dev.nerode.server.account.Account;
import dev.nerode.server.account.LinkPage;
import dev.nerode.server.web.Access;
import dev.nerode.server.web.Fields;
import dev.nerode.server.web.Form;
import dev.nerode.server.web.FormField;
import dev.nerode.server.web.Markup;
import dev.nerode.server.web.Pages;
import dev.nerode.server.web.Refusal;
import dev.nerode.server.web.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Who is in a course, and the links and code that let them in. */
@Path("/courses/{course}")
@Access(Access.Who.INSTRUCTOR)
public class PeoplePages {
    @CheckedTemplate(basePath = "course")
    static class Templates {
        static native TemplateInstance people(
                MemberPage page,
                LikelyDuplicates duplicates,
                RosterStatus roster,
                long waiting,
                String site,
                CourseRole[] roles);

        static native TemplateInstance member(
                Member member, Optional<Account> holder, boolean resettable, CourseRole[] roles);

        static native TemplateInstance mergeWith(Member member, MemberPage page);
    }

    record MemberForm(
            @FormField(tidy = true) String name,
            @FormField(tidy = true) String email,
            @FormField(tidy = true) String username,
            @FormField(name = "number", tidy = true) String studentNumber,
            @FormField(tidy = true) String canvasId,
            @FormField(tidy = true) String role) {
        CourseRole roleAfter(CourseRole present) {
            return Fields.choice("The role", present.assignable(), role);
        }

        Person person() {
            return new Person(name, email, username, studentNumber, canvasId);
        }
    }

    /** Switches joining by code off, or else makes a new code. */
    record CodeChange(boolean off) {}

    record Removal(boolean restore) {}

    private final CurrentMember current;
    private final Form form;
    private final People people;
    private final LinkPage linkPage;
    private final Site site;
    private final SectionFilter sections;

    PeoplePages(CurrentMember current, Form form, People people, LinkPage linkPage, Site site, SectionFilter sections) {
        this.sections = sections;
        this.current = current;
        this.form = form;
        this.people = people;
        this.linkPage = linkPage;
        this.site = site;
    }

    @GET
    @Path("people")
    public Response list(@RestQuery @Nullable String search, @RestQuery int page) {
        long courseId = current.course().id;
        return Pages.show(Templates.people(
                MemberPage.ofEveryone(courseId, sections.scope(), search, page),
                LikelyDuplicates.in(courseId),
                RosterStatus.of(current.course()),
                Member.count("courseId = ?1 and accountId is null and not removed", courseId),
                site.address(),
                CourseRole.STUDENT.assignable()));
    }

    @POST
    @Path("people")
    public Response add() {
        return form.handle(
                () -> {
                    MemberForm posted = form.as(MemberForm.class);
                    people.add(posted.person(), posted.roleAfter(CourseRole.STUDENT));
                    return Pages.saved(listPath());
                },
                () -> list("", 1));
    }

    @POST
    @Path("code")
    @Transactional
    public Response code() {
        Course course = Course.locked(current.course().id);
        if (form.as(CodeChange.class).off()) {
            course.joinCode = null;
        } else {
            course.renewCode();
        }
        return Pages.saved(listPath());
    }

    @GET
    @Path("people/{member}")
    public Response member(@RestPath long member) {
        Member found = Member.in(current.course().id, member);
        return Pages.show(Templates.member(
                found,
                Optional.ofNullable(found.accountId).map(Account::withId),
                People.resettable(found).isPresent(),
                found.courseRole.assignable()));
    }

    @POST
    @Path("people/{member}")
    public Response update(@RestPath long member) {
        CourseRole present = Member.in(current.course().id, member).courseRole;
        return form.handle(
                () -> {
                    MemberForm posted = form.as(MemberForm.class);
                    people.update(member, posted.person(), posted.roleAfter(present));
                    return Pages.saved(member == current.member().id ? current.path() : listPath());
                },
                () -> member(member));
    }

    /** Lists those with whom the member can be merged. Each links to the preview of that merge. */
    @GET
    @Path("people/{member}/merge")
    public Response mergeWith(@RestPath long member, @RestQuery @Nullable String search, @RestQuery int page) {
        long courseId = current.course().id;
        return Pages.show(Templates.mergeWith(
                Member.in(courseId, member), MemberPage.ofEveryone(courseId, sections.scope(), search, page)));
    }

    @POST
    @Path("people/{member}/removal")
    public Response remove(@RestPath long member) {
        return form.handle(
                () -> {
                    people.setRemoved(member, !form.as(Removal.class).restore());
                    return Pages.saved(member == current.member().id ? "/courses" : listPath());
                },
                () -> member(member));
    }

    /** An invitation for a free place, or a new password for a student. */
    @POST
    @Path("people/{member}/link")
    @Transactional
    public Response link(@RestPath long member) {
        Member found = Member.in(Course.locked(current.course().id).id, member);
        if (found.accountId == null && !found.removed) {
            String effect = "Whoever opens it first joins the course as " + found.label() + ", "
                    + Markup.lower(found.courseRole) + ".";
            return linkPage.show("An invitation for " + found.name, effect, People.invite(found), listPath());
        }
        Account account = People.resettable(found)
                .orElseThrow(() -> new Refusal(
                        403, "Not allowed", "Only an administrator can reset the password of this account."));
        current.log(found, "Issued a password link for " + found.label() + ".");
        return linkPage.password(account, listPath());
    }

    private String listPath() {
        return current.path() + "/people";
    }
}
