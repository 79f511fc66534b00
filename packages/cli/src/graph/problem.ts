export { describeProblem } from '@backline/checks/report';
