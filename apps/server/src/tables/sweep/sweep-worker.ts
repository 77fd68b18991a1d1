import { answerRanges } from '@pn/protocol/internal/node';
import { runJob } from './jobs.js';

answerRanges(runJob);
