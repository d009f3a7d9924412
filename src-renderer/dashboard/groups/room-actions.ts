import type { MemberView, RoomView } from '#shared/contract/rooms.ts';
import { plural } from '#shared/text.ts';
import type { HostView } from '../link/host-view.svelte.ts';
import { questions } from '../ui/questions.svelte.ts';

export async function closeRoom(
  host: HostView,
  service: string,
  { id, title, members }: RoomView,
): Promise<void> {
  const text = `It ends now, for ${plural(members.length, 'member')}.`;
  if (await questions.confirm({ title: `Close ${title}?`, text, action: 'Close it' })) {
    await host.attempt({ type: 'close-room', service, room: id }, `Closed ${title}.`);
  }
}

export async function removeMember(
  host: HostView,
  service: string,
  room: RoomView,
  { userId, name }: MemberView,
): Promise<void> {
  if (userId === undefined) return;
  await host.attempt(
    { type: 'remove-member', service, room: room.id, id: userId },
    `Removed ${name} from ${room.title}.`,
  );
}
