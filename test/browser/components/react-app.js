import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [step, setStep] = useState(2);
  window.setStep = setStep;
  return step ? createElement('step-counter', { step, tags: ['from', 'React'] }) : null;
}

createRoot(document.getElementById('host')).render(createElement(App));
