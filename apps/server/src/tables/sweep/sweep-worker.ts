import { answerRanges } from '@pn/protocol/internal';
import { runJob } from './jobs.js';

answerRanges(runJob);
