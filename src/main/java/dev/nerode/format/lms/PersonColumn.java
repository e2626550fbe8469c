package dev.nerode.format.lms;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a column can say about a student, and the headings that LMSs and people give it. */
public enum PersonColumn {
    NAME("Full name", "name student studentname fullname displayname"),
    FIRST_NAME("First name", "firstname givenname forename first vorname prenom nombre voornaam nome"),
    LAST_NAME("Last name", "lastname surname familyname last nachname nom nomdefamille apellidos achternaam cognome"),
    EMAIL(
            "E-mail",
            "email emailaddress mail emailadresse emailadres courriel adressedecourriel direcciondecorreo correo"),
    USERNAME("Username", "username sisloginid loginid login netid user anmeldename nomdutilisateur nombredeusuario"),
    STUDENT_NUMBER(
            "Student number",
            "sisuserid studentsisid idnumber orgdefinedid studentnumber studentno studentid id idnummer matrikelnummer"
                    + " numerodidentification numerodeid"),
    CANVAS_ID("Canvas ID", "canvasid canvasuserid"),
    SECTION(
            "Section",
            "section sectionname sections coursesection childcourseid groups group gruppen gruppe groupes groupe grupos grupo"
                    + " groepen groep gruppi gruppo tutorial tutorialgroup labsection ubungsgruppe"),
    ROLE("Role", "role roles courserole rolename userrole enrollmenttype enrolmenttype rolle rollen rol ruolo ruoli");

    private final String label;
    private final String headings;

    PersonColumn(String label, String headings) {
        this.label = label;
        this.headings = headings;
    }

    public String label() {
        return label;
    }

    /** The column with the most telling heading, or -1. */
    int in(List<String> simplifiedHeadings) {
        return Arrays.stream(headings.split(" ", -1))
                .mapToInt(simplifiedHeadings::indexOf)
                .filter(i -> i >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Letters and digits only, without case or accents. */
    static String simplified(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
