import { file, type Studio } from './studio.ts';

export const membersSchema = `version: 1
name: members
columns:
  # the key
  - name: id
    type: int64
    unique: true
  - name: note
    type: string
    nullable: true
  - name: age
    type: int64
    checks:
      - { check: in_range, min: 18, max: 99 } # adults only
`;

export const membersCsv = 'id,note,age\n1,=SUM(A1),30\n2,plain,17\n3,,old\n4,last,45\n';

/** Four rows, of which the second is out of range and the third of the wrong type. */
export async function openMembers(studio: Studio): Promise<void> {
  await studio.open(file('members.schema.yaml', membersSchema), file('members.csv', membersCsv));
  await studio.expectValid(2, 4);
}
