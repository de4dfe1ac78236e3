import { tryPattern, type Trial } from './marking';

addEventListener('message', ({ data }: MessageEvent<Trial>) => {
  postMessage('begun');
  postMessage(tryPattern(data));
});
