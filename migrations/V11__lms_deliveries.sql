-- highest_role is the role that an instructor gave a member. No launch raises them above it.
-- student_since is when the LMS began to launch a member of staff as a student.
alter table member add column highest_role varchar(20);
alter table member add column student_since timestamp(6) with time zone;

-- The assignment that a chain of copies began with. It may have been deleted since.
alter table assignment add column origin_id bigint;

alter table lms_course add column product varchar(50) default '' not null;
alter table lms_course add column unlinked boolean default false not null;

alter table lms_member add column launched_at timestamp(6) with time zone;
alter table lms_member add column behind boolean default false not null;
create index lms_member_behind on lms_member (behind);

alter table lms_link add column title varchar(200) default '' not null;
alter table lms_link add column state varchar(20) default 'ACTIVE' not null;
alter table lms_link add column overruled varchar(70) default '' not null;
alter table lms_link add column sent_due_at timestamp(6) with time zone;
alter table lms_link add column due_retry_at timestamp(6) with time zone;
alter table lms_link add column remark varchar(500) default '' not null;
-- An upgrade changes no date in an LMS. A link's date follows once its assignment's due time moves.
update lms_link set sent_due_at = (select due_at from assignment where assignment.id = lms_link.assignment_id);

-- The score that the LMS last took, so that an unchanged one is not posted again.
alter table delivery add column taken_points numeric(9, 2);
alter table delivery add column taken_maximum numeric(9, 2);
alter table delivery add column uncertain boolean default false not null;
alter table delivery add column resend boolean default false not null;
alter table delivery add column submitted boolean default false not null;
alter table delivery add column inherited boolean default false not null;
-- Every change of a mark queued its delivery again, so a delivered score is the present mark, or 0 for none.
update delivery set
    taken_points = (select coalesce(sum(coalesce(k.override_points, k.earned)), 0)
        from mark k join item i on i.id = k.item_id join lms_link l on l.assignment_id = i.assignment_id
        where l.id = delivery.link_id and k.member_id = delivery.member_id),
    taken_maximum = (select coalesce(sum(i.points), 0)
        from item i join lms_link l on l.assignment_id = i.assignment_id where l.id = delivery.link_id)
    where status = 'DELIVERED';
update delivery set uncertain = true where status <> 'DELIVERED';
-- Any score that the LMS took was called delivered, even in a column that shows no grade.
update delivery set status = case when remark = '' then 'UNCONFIRMED' else 'DIFFERENT' end where status = 'DELIVERED';
