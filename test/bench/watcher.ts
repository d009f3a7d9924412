// An open dashboard, in a process of its own so that reading snapshots does not delay the players.
// It prints how many players each snapshot lists.
import { SERVICES } from '#engine/services/index.ts';
import { followDashboard } from '../support/bridge-client.ts';

const [dashboard = '', isLive] = process.argv.slice(2);

await followDashboard(
  new URL(dashboard),
  { users: true, rooms: SERVICES.map(({ id }) => id), live: isLive === 'true' },
  ({ users, roomLists }) => {
    if (users && roomLists?.length) console.log(String(users.length));
  },
);
