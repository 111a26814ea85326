import { classTable } from '../../class-table';
import { OBJECTS } from './objects';

export default classTable({ 'java.util.Objects': OBJECTS });
