import { serveRequests } from '../../ffi/spare-thread';
import { SetFocus } from '../bindings/user32-input';
import { usePhysicalPixels } from '../dpi';
import { Receipt } from '../input/receipt';
import { perform, type Request } from './calls';

const receipt = new Receipt();

usePhysicalPixels();
serveRequests<Request>((request, alive) => {
  const isShared = request.name === 'SetFocus' && receipt.share(request.control);
  alive();
  if (request.name !== 'SetFocus') return perform(request);
  if (isShared) SetFocus(request.control);
  receipt.release();
  return 0;
});
