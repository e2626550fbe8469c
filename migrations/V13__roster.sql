alter table course add column has_roster boolean default false not null;
alter table course add column roster_only boolean default false not null;
alter table member add column on_roster boolean default false not null;

-- Earlier releases kept no record of who took a place, and someone who joined by the code can look just the same.
-- So only those for whom there is evidence count as on the roster, and no course flags anyone before its next import.
update member set on_roster = true
where account_id is null or student_number <> '' or canvas_id <> ''
    or id in (select member_id from lms_member)
    or id in (select merged_into from member where account_id is null);
